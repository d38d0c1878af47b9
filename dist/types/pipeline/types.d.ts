import type { OutputFile } from '../output/output-file.js';
import type { BuildCache } from '../source/cache.js';
import type { Diagnostic, Level } from '../source/diagnostic.js';
export interface BuildOptions {
    /** Path of site.yaml, site.json or site.toml, or of the folder that holds it. */
    config: string;
    /** The clock, for `publish_at`, `expires_at` and `site.now`. Text with no offset is in the site's zone. Default: now. */
    now?: Date | string;
    /** Overrides site.yaml's output folder. */
    output?: string;
    /** Overrides site.yaml's `draft`. */
    draft?: boolean;
    /** Overrides site.yaml's `url`: a whole URL, or a path such as `/repo`. */
    baseUrl?: string;
    /** Asked for the site's URL when neither `baseUrl` nor site.yaml gives one. `cname` is the site's own CNAME file. */
    findUrl?: (cname: string | undefined) => Promise<string | undefined>;
    /** Builds a preview that lives in this folder under the site's URL, such as `pr-preview/pr-7`. */
    preview?: string;
    /** Builds one version of the site, which lives in this folder under the site's URL, such as `2.1`. */
    version?: string;
    /** Where the sources are, for whatever site.yaml's `repository` leaves out. `folder` holds site.yaml. */
    repository?: {
        url: string;
        branch?: string;
        folder?: string;
    };
    /** Warnings fail the build. */
    strict?: boolean;
    /** Runs none of the site's code, and reads only inside `confine.read` or, without that, the site's folder. */
    safe?: boolean;
    /** Deletes whatever else the output folder holds, and not only what earlier builds wrote. */
    clean?: boolean;
    /** `false` builds in memory only. Default `true`. */
    write?: boolean;
    /** Absolute folders: the one that every source must lie in, unless it is in one of `alsoRead`, and those that the output folder may lie in. */
    confine?: {
        read: string;
        alsoRead?: string[];
        write: string[];
    };
    /** From `createCache`. Builds that share one redo only what changed. */
    cache?: BuildCache;
    /** Worker threads for Markdown. By default, as many as the site's size pays for. */
    workers?: number;
    onProgress?: (done: number, total: number, what?: 'posts' | 'images') => void;
}
export interface BuildResult {
    /** No error, and under `strict` no warning. Otherwise nothing was written and `files` is empty. */
    ok: boolean;
    /** By file, line and column. */
    diagnostics: Diagnostic[];
    /** The absolute folder of site.yaml. */
    root: string;
    /** Absolute. */
    outputDir: string;
    /** Everything that this build made, by path. */
    files: OutputFile[];
    /** The files rendered from templates. */
    pages: {
        path: string;
        title: string;
    }[];
    /** Each published post: its page, and its source from the site's folder. */
    posts: {
        path: string;
        file: string;
    }[];
    /** The page that `print: true` made. */
    printPage?: string;
    /** The sources of drafts and held-back posts that were left out. */
    hidden: string[];
    /** The files that stayed back with those posts, each with its post. Both are from the site's folder. */
    withheld: {
        file: string;
        post: string;
    }[];
    /** The settings file, from the site's folder. */
    config: string;
    edition: 1 | 2;
    /** `diagnostics` of site.yaml, for warnings that are found after the build. */
    levels: Record<string, Level>;
    /** The size of `files`. */
    bytes: number;
    /** Other files in the output folder, which stay because this site did not write them. */
    leftBehind: number;
    /** Files that the build deleted or overwrote without a record of having written them, and the absolute folder that has them now. */
    replaced?: {
        files: string[];
        folder: string;
    };
    /** Posts left out as drafts. */
    drafts: number;
    /** Posts left out by `publish_at` or `expires_at`. */
    heldBack: number;
    /** The next moment at which a post appears or retires. */
    nextChange?: Date;
    /** The site's URL with a closing `/`, where its host is known. For a preview, the preview's. */
    url?: string;
    /** The URL path that the site lives under, encoded, with a `/` at both ends. */
    basePath: string;
    /** Absolute paths of the files and folders that the build read or looked for, also when it failed. */
    sources: string[];
}

/** A plugin module's default export. */
export type Plugin<Options = Record<string, unknown>> = (goo: Goo, options: Options) => void | Promise<void>;
/** Site data as plugins see it. Every scalar is the text that was typed. */
export type PlainValue = string | PlainValue[] | {
    [key: string]: PlainValue;
};
export interface Goo {
    /** Adds a template filter. */
    filter<Input = string>(name: string, filter: (value: Input, ...args: string[]) => unknown): void;
    /** Adds a remark plugin to the Markdown pipeline. */
    remark(plugin: object, options?: unknown): void;
    /** Adds a name to every scope: a value, or a function that gives one. */
    data(name: string, load: unknown): void;
    /** Changes each output file that matches. Returning nothing leaves the file as it is. */
    transform(globs: string | string[], transform: (file: BuiltFile) => Awaitable<Content | undefined | void>): void;
    /** Runs once the site is loaded, before any page is rendered. */
    before(hook: (site: PluginSite) => Awaitable<void>): void;
    /** Runs once every transform has. */
    after(hook: (output: Output) => Awaitable<void>): void;
}
export type Awaitable<T> = T | Promise<T>;
export type Content = string | Uint8Array;
export interface PluginSite {
    name: string;
    /** The absolute folder of site.yaml. */
    root: string;
    /** Absolute, with a closing `/`. */
    url: string;
    now: Date;
    /** The published posts by collection, newest first. */
    collections: Record<string, {
        file: string;
        url: string;
        frontMatter: Record<string, PlainValue>;
    }[]>;
}
export interface BuiltFile {
    /** Relative to the output folder, with `/`. */
    readonly path: string;
    readonly text: string;
    readonly bytes: Uint8Array;
    /** `page` is rendered from a template, `static` is copied from the site, and `added` comes from a hook. */
    readonly kind: 'page' | 'static' | 'added';
    /** Reports a warning at the source that wrote this line of the file. */
    warn(message: string, where?: {
        line?: number;
        column?: number;
        code?: string;
        hint?: string;
    }): void;
}
export interface Output {
    /** The paths that match, or all, sorted. */
    list(globs?: string | string[]): string[];
    has(path: string): boolean;
    /** Throws where there is no such file. */
    read(path: string): BuiltFile;
    /** Adds a file, or replaces one. `immutable` says that its name holds a hash of its content. */
    add(path: string, content: Content, options?: {
        immutable?: boolean;
    }): void;
    remove(path: string): void;
}

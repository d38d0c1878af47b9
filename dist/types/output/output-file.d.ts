/** A file of the built site: held in memory, or a file on disk that is copied as it is. */
export type OutputFile = {
    /** Relative to the output folder, with `/`. */
    path: string;
    /** Its name holds a hash of its content. */
    immutable?: boolean;
} & ({
    content: string | Uint8Array;
} | {
    source: string;
    size: number;
});
export declare function sizeOf(file: OutputFile): number;

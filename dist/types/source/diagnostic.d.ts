export type Severity = 'error' | 'warning';
/** What `diagnostics` in site.yaml makes of a warning. */
export type Level = Severity | 'off';
/** One problem in a site. `message`, `cause`, `hint` and `excerpt.text` are each one line with no control character. */
export interface Diagnostic {
    severity: Severity;
    /** Stable; listed in docs/diagnostics.md. */
    code: string;
    /** The cause and the way out together. */
    message: string;
    cause: string;
    /** The way out. */
    hint: string;
    /** Relative to the site's folder, with `/`. It may hold any character. */
    file: string;
    /** From 1. */
    line: number;
    /** From 1. */
    column: number;
    /** The line, or the part of a long one around the fault, which is `length` characters from index `start`. */
    excerpt?: {
        text: string;
        start: number;
        length: number;
    };
    /** The one sensible correction: `text` replaces this range of `file`, whose end is exclusive. */
    fix?: {
        line: number;
        column: number;
        endLine: number;
        endColumn: number;
        text: string;
    };
}
/** Makes a site's text safe on one line of a terminal or log: control characters are spelled out. */
export declare function printable(text: string): string;
type Paint = (part: Severity | 'place' | 'faint', text: string) => string;
/** A diagnostic as people read it: place and cause, the line, the way out. `file` is the path to show. */
export declare function formatDiagnostic(diagnostic: Diagnostic, file?: string, paint?: Paint): string;
export {};

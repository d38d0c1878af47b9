const SPOKEN: Record<string, string> = { '+': '-plus-', '#': '-sharp-' }

/** A name for a URL. Letters of every script stay, Latin ones without accents; `C`, `C++` and `C#` stay apart. */
export function slugOf(text: string): string {
  return text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/(?<=\p{L})[+#]+/gu, (marks) => marks.replace(/./g, (mark) => SPOKEN[mark]!))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
}

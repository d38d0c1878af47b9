// The HTML around a part of a notebook that is folded.

export const FOLD_START = '<details class="markdown-alert markdown-alert-details" data-search="off">'
export const FOLD_END = '</details>'

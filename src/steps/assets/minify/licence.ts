/** Matches the text of a comment that must stay with the code. */
export const LICENCE_COMMENT = /^\**!|@preserve|@cc_on|licen[cs]e|copyright|©/i

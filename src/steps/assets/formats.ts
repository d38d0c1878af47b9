export type Language = 'html' | 'css' | 'js' | 'svg'
export type Encoding = 'gzip' | 'br'

/** What the server tells each open page, when it connects and after every build that changes anything. */
export interface News {
  /** Of the site being served. A page from another version reloads. */
  version: string
  /** The HTML of the overlay, while the site fails to build. */
  overlay?: string
}

export const OVERLAY_ID = 'goo-overlay'
export const SIGN_ID = 'goo-overlay-sign'

/** A refresh drops the query and the fragment. The URL is read from the link, which gets the site's prefix. */
export const REDIRECT_SCRIPT =
  '<script>location.replace(document.querySelector("link[rel=canonical]").href+location.search+location.hash)</script>'

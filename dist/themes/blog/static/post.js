// For a site's own partials/header.tmpl, which may not name the scripts that a post's text needs.
if (!document.querySelector('script[data-full-size]')) {
  for (const name of ['theme/tabs.js', 'theme/content.js'])
    document.head.append(
      Object.assign(document.createElement('script'), { src: new URL(name, document.currentScript.src) }),
    )
}

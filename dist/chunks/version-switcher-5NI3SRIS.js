const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";var o="goo-versions/switcher.js";function r(t,e){t.claim(o,{kind:"added",noun:"the version switcher of",place:e})&&t.put({path:o,content:`"use strict";(()=>{var w=["latest","stable","current"],c=n=>/^v?\\d/.test(n),d=n=>/\\d[._-]?(a|b|alpha|beta|rc|pre|preview|dev|snapshot|nightly|canary|next)(?![a-z])/i.test(n),l=({properties:n})=>!!n?.hidden;function p(n){for(let o of w){let r=n.find(({aliases:s})\
=>s.includes(o));if(r)return{version:r.version,folder:o}}let t=n.filter(o=>!l(o)),e=t.find(({version:o})=>c(o)&&!d(o))??t.find(({aliases:o})=>o.length>0)??t[0]??
n[0];return e&&{version:e.version,folder:e.version}}var f=\`
:where(.goo-versions) {
  max-width: 11em; height: 2.25em; padding: 0 .4em; font: inherit; color: inherit; text-overflow: ellipsis; cursor: pointer;
  background: var(--goo-versions-field, transparent);
  border: 1px solid var(--goo-versions-border, #858585); border-radius: var(--goo-versions-radius, .4rem)
}
:where(.goo-versions option) { color: CanvasText; background: Canvas }
:where(.goo-versions-notice) {
  margin: 0 0 1.5em; padding: .6em 1em;
  background: var(--goo-versions-notice, #e5a50a29);
  border: 1px solid #e5a50a80; border-radius: var(--goo-versions-radius, .4rem)
}
:where(.goo-versions-notice a) { color: inherit; font-weight: 600; text-decoration: underline }
@media (max-width: 30em) { :where(.goo-versions) { max-width: 6em } }
@media print { .goo-versions { display: none } }\`;var i=document.currentScript,u=i.dataset,a=new URL("../..",i.src),v=decodeURIComponent(new URL("..",i.src).pathname.slice(a.pathname.length,-1)),h=location.pathname.slice(a.pathname.length).replace(/^[^/]*\\/?/,""),m=n=>\`\${a.href}\${encodeURIComponent(n)}/\`;async function x(n){return(await fetch(n,{method:"HEAD"}).catch(()=>{}))?.ok??!1}async functio\
n g(n){let t=h.replace(/(\\/index\\.html|\\.html|\\/)$/,
"");for(let e of new Set(h?[h,\`\${t}.html\`,\`\${t}/\`]:[""]))if(await x(m(n)+e))return m(n)+e+location.search+location.hash;return m(n)}function y(n,t){let e=Object.assign(document.createElement("select"),{className:"goo-versions"});e.setAttribute("aria-label",u.label||"Version");for(let o of n.filter(r=>r===t||!l(r))){let r=o.aliases.length>0?\` (\${o.aliases.join(", ")})\`:"";e.add(new Option((o.title|\
|
o.version)+r,o.version,!1,o===t))}e.addEventListener("change",()=>{g(e.value).then(o=>location.assign(o))}),e.addEventListener("keydown",o=>{!o.key.startsWith("Arrow")||!("showPicker"in e)||window!==window.top||(o.preventDefault(),e.showPicker())}),addEventListener("pageshow",()=>e.value=t.version),document.head.contains(i)?document.body.prepend(e):i.before(e)}function S(n,t,e){if(t.version===e||!\
/\\d/.
test(t.version))return!1;let o=s=>/[\\d.]+/.exec(s)[0];return!(n.indexOf(t)<n.findIndex(({version:s})=>s===e)&&c(e)&&(d(t.version)||o(t.version)!==o(e)))}async function E(n){let t=Object.assign(document.createElement("p"),{className:"goo-versions-notice",role:"note"}),e=Object.assign(document.createElement("a"),{href:await g(n)});e.textContent=u.current||"Go to the current version.",t.append(u.old|\
|
"This is an old version."," ",e),(document.querySelector("main, [role=main]")??document.body).prepend(t)}async function V(){let n=await fetch(new URL("versions.json",a),{cache:"no-cache"}),t=n.ok?await n.json():[],e=t.find(({version:s,aliases:b})=>s===v||b.includes(v));if(!e)return;let o=new CSSStyleSheet;o.replaceSync(f),document.adoptedStyleSheets=[...document.adoptedStyleSheets,o],y(t,e);let r=\
p(
t).version;S(t,e,r)&&await E(r)}V().catch(()=>{});})();
`})}export{r as addVersionSwitcher};

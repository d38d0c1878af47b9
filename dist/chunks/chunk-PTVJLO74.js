import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function n(r,t){return`${String(r).replace(/\B(?=(\d{3})+$)/g,",")} ${t}${r===1?"":"s"}`}function o(r){let t=Math.min(3,Math.floor(Math.log10(Math.max(1,r))/3));return t===0?`${r} B`:`${(r/1e3**t).toFixed(1)} ${" kMG"[t]}B`}export{n as a,o as b};

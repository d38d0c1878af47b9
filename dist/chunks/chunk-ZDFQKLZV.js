import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function r(n,o){let t=new Map;for(let e of n){let s=o(e);t.get(s)?.push(e)||t.set(s,[e])}return[...t.values()]}export{r as a};

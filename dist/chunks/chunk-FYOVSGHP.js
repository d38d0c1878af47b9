import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function a(){return{tables:new Map}}function l(t){let n=Symbol();return e=>(e&&!e.tables.has(n)&&e.tables.set(n,t()),e?.tables.get(n))}export{a,l as b};

import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function n(t){let r=new Map;return e=>(r.has(e)||r.set(e,t(e)),r.get(e))}export{n as a};

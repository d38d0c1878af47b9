import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function e(t){return"source"in t?t.size:Buffer.byteLength(t.content)}export{e as a};

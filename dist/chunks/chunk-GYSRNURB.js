import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as r,b as p}from"./chunk-55CDFFVJ.js";var t=p((a,e)=>{e.exports=r("util").deprecate});export{t as a};

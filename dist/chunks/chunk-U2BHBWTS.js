const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{a as r,b as p}from"./chunk-WTDU6PAA.js";var t=p((a,e)=>{e.exports=r("util").deprecate});export{t as a};

import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as t,b as a}from"./chunk-55CDFFVJ.js";var d=a((l,r)=>{var n,o=()=>n??=t("node:worker_threads");r.exports=(...e)=>o()(...e);for(let e of["Worker","parentPort","workerData"])Object.defineProperty(r.exports,e,{enumerable:!0,get:()=>o()[e]})});export{d as a};

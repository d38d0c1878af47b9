import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{closeSync as s,existsSync as o,openSync as c,readdirSync as u,readSync as y}from"node:fs";import{dirname as i}from"node:path";function l(r){try{return u(r,{withFileTypes:!0})}catch{return}}function f(r){return o(r)||r===i(r)?r:f(i(r))}function p({ino:r,size:e,mtimeMs:t,ctimeMs:n}){return`${r}-${e}-${t}-${n}`}function S(r,e){let t=Buffer.alloc(e);try{let n=c(r,"r");try{return t.subarray(0,y(
n,t))}finally{s(n)}}catch{return t.subarray(0,0)}}export{l as a,f as b,p as c,S as d};

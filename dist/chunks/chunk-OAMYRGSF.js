const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Ba as r,Ma as a,Pa as o}from"./chunk-7LGOGA3K.js";function d(n,c){let i=e=>t=>{let{date:s}=r(o(a(t.frontMatter,"date"))??"",c);return s?.toFormat(e,{locale:"en",numberingSystem:"latn"})??""};return Object.fromEntries(Object.entries(n).map(([e,t])=>[e,i(t)]))}export{d as a};

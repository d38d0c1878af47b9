const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var{inspect:e,isDeepStrictEqual:i,parseArgs:s,promisify:t}=process.getBuiltinModule("node:util");export{e as a,i as b,s as c,t as d};

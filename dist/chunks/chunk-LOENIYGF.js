const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var{execFileSync:e,spawn:c,spawnSync:n}=process.getBuiltinModule("node:child_process");export{e as a,c as b,n as c};

const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
var r=class extends Error{constructor(e,s=1,t=1){super(e);this.line=s;this.column=t}line;column};function i(n){if(n instanceof r)return n;let{reason:o,message:e,line:s,column:t,col:a}=n;return new r(o??e??String(n),s,a===void 0?t:a+1)}export{r as a,i as b};

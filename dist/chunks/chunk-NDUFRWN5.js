import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var e=class extends Error{constructor(a,r){super("A remark plugin failed",{cause:r});this.owner=a}owner};export{e as a};

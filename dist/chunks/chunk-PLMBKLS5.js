import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var e=class extends Error{constructor(o,n){super("A remark plugin failed",{cause:n});this.owner=o}owner};export{e as a};

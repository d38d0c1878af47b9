import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{fileURLToPath as r}from"node:url";function i(e){return r(new URL(`../vendor/${e}`,import.meta.url))}export{i as a};

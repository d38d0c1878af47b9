import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,d as b,e as c}from"./chunk-3IWYNL25.js";import"./chunk-VOOCKN4T.js";import"./chunk-7HZK4V4H.js";import"./chunk-3K4PSVRB.js";import"./chunk-S3DHRSTD.js";import"./chunk-PTVJLO74.js";import"./chunk-55CDFFVJ.js";export{a as PackError,b as typesFileOf,c as writePack};

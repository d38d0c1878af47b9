import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c,d}from"./chunk-3LNQGUU6.js";import"./chunk-55CDFFVJ.js";export{d as isLanguage,c as isTimezone,b as isoInZone,a as readDate};

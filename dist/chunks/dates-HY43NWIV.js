import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c,d,e,f}from"./chunk-VVP76VYI.js";import"./chunk-5WML6GCQ.js";import"./chunk-XUMMQLOE.js";import"./chunk-55CDFFVJ.js";export{f as isLanguage,e as isTimezone,d as isoInZone,a as readDate,c as readPartOfDate,b as wasRead};

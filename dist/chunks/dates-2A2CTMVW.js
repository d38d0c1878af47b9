const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{Ba as o,Ca as r,Da as m,Ea as p,Fa as t,Ga as e}from"./chunk-7LGOGA3K.js";import"./chunk-LWTTZFI2.js";import"./chunk-WTDU6PAA.js";export{e as isLanguage,t as isTimezone,p as isoInZone,o as readDate,m as readPartOfDate,r as wasRead};

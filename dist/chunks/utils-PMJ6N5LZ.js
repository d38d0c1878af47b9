const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);
import{b as a,d as b,e as c,f as d,g as e}from"./chunk-WMJPLSRY.js";import"./chunk-HGQINCBJ.js";import"./chunk-WTDU6PAA.js";export{d as GitHub,b as context,c as defaults,e as getOctokitOptions,a as getUserAgentWithOrchestrationId};

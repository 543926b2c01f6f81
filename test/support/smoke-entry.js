// What a bundler starts from: it leaves the report of smoke.js in a global.

import * as main from "uriref";
import * as ajv from "uriref/ajv";
import compat from "uriref/compat";
import * as domain from "uriref/domain";
import * as schemes from "uriref/schemes";
import * as template from "uriref/template";
import * as text from "uriref/text";
import * as web from "uriref/web";
import { report } from "./smoke.js";

globalThis.report = report(
  { ...main, ...ajv, ...domain, ...schemes, ...template, ...text, ...web },
  compat,
);

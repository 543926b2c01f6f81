// Each of these picks only texts whose form it can spell out.

const SCHEMES =
  "Bot|Concealed|Digest|DPoP|GNAP|HOBA|Mutual|OAuth|PrivateToken|SCRAM-SHA-1|SCRAM-SHA-256|vapid";
const CREDENTIALS = RegExp(`^(\\w*Authorization=(?:${SCHEMES}) )(?:a|k="a b", r=c)( ok)?$`, "i");

export const CORRECTIONS = [
  {
    names: ["redact"],
    why: "A name such as proxyAuthorization or userJwt was not secret.",
    picks: ([text]) => /[a-z](?:Authorization|Jwt)=/i.test(text),
    right([text, options], _, release) {
      const apart = text.replace(/(?<=[A-Za-z])(?=(?:Authorization|Jwt)=)/g, "_~_");
      return release.call("redact", [apart, options]).replaceAll("_~_", "");
    },
    witness: { rfc: 9110, section: "11.7.2" },
  },
  {
    names: ["redact"],
    why: "The scheme of an Authorization field was masked, and its credentials were not.",
    picks: ([text]) => CREDENTIALS.test(text),
    right: ([text]) => text.replace(CREDENTIALS, "$1***$2"),
    witness: { rfc: 9110, section: "11.4" },
  },
];

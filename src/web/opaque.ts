/** Schemes with no "//", known so that `tel:123` is not taken for a host and a port. */
export const OPAQUE_SCHEME: RegExp =
  /^(?:about|blob|callto|cid|data|doi|fax|geo|isbn|javascript|magnet|mailto|mid|news|sips?|sms|tag|tel|urn|xmpp):/i;

// Characters that reorder the text around them, and so can make code read unlike how it runs.
// The marks that ordinary Arabic and Hebrew need (LRM, RLM, ALM) are not among them.
export const BIDI_OVERRIDE = /[\u202a-\u202e\u2066-\u2069]/;

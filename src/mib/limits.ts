import { MEBIBYTE } from '../input/text-file.js';

// docs/mibs.md states these limits.

export const MAX_FILE_BYTES = 16 * MEBIBYTE;
export const MAX_RUN_TOGETHER_CHARACTERS = 4_000_000;
export const MAX_TOKENS = 2_000_000;
export const MAX_BRACKET_DEPTH = 64;
/** Definitions that each need the next: parents, named types, AUGMENTS and imports. */
export const MAX_CHAIN = 256;
export const MAX_NAME_LENGTH = 256;
export const MAX_FOLDER_FILES = 200_000;
export const MAX_FOLDER_DEPTH = 32;

/** RFC 2578 section 3.5. */
export const MAX_ARCS = 128;
export const MAX_ARC = 0xffffffff;

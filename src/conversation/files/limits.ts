export const MEGABYTE = 2 ** 20;

/** WhatsApp's own limits: for a document, for audio and video, and for a picture. */
export const MAX_FILE_BYTES = 100 * MEGABYTE;
export const MAX_RECORDING_BYTES = 16 * MEGABYTE;
export const MAX_IMAGE_BYTES = 5 * MEGABYTE;

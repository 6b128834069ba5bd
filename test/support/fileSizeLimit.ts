/** POSIX has `ulimit` count in blocks of this many bytes. */
const BLOCK = 512;
export const SIZE_LIMIT = 16 * BLOCK;

/** Put before a command, this lets it write no file past SIZE_LIMIT. Writes then fall short as on a full disk. */
export const UNDER_SIZE_LIMIT = ['sh', '-c', `ulimit -f ${SIZE_LIMIT / BLOCK} && exec "$@"`, 'sh'];

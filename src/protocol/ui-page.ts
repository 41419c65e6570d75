/** The elements of a self-contained page, such as the report, that hold its data as JSON and its view. */
export const PAGE_DATA_ID = 'leyland-data';
export const PAGE_ROOT_ID = 'leyland-root';

// Every reading of an enquiry judges all its bids afresh, so these bound what one request may cost.
export const MOST_SERVICES = 200;
export const MOST_BIDS = 1000;
export const MOST_BIDS_PER_SERVICE = 30;
export const MOST_REVISIONS = 50;
export const MOST_FILES_PER_UPLOAD = 20;
export const MOST_AWARDS_PER_SERVICE = 100;

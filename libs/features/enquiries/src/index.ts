export type * from './enquiry.dto';

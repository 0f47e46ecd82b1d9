export * from './figure';
export * from './labels';
export * from './numbers';
export * from './offer-figures';
export * from './offer-wording';
export * from './outdated-wording';
export * from './service-figures';
export * from './standardisation-wording';

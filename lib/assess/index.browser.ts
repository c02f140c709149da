// Assessments read files, which a report's worker cannot, so a browser bundle leaves them out.
export {};

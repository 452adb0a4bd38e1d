export { type RowResult, type ScheduleAnswer, type Summary, scheduleAnswer } from './answer.ts';
export { type Problem, UnusableSchedule } from './errors.ts';
export { LIMITS, NO_LIMITS } from './limits.ts';
export { MEDIA_TYPES, type ScheduleFormat, type ScheduleOptions, scheduleOptions } from './options.ts';
export { readSchedule, type Schedule } from './read.ts';
export { type SolvedRow, type SolvedSchedule, solveSchedule } from './solve.ts';
export { scheduleTemplate } from './template.ts';
export { toAnswer, writeSchedule } from './write.ts';

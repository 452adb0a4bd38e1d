export { type RowResult, type ScheduleAnswer, type Summary, scheduleAnswer } from './answer.ts';
export { type Problem, UnusableSchedule } from './errors.ts';
export { LIMITS, NO_LIMITS } from './limits.ts';
export { readSchedule, type Schedule, type ScheduleOptions, scheduleOptions } from './read.ts';
export { type SolvedRow, type SolvedSchedule, solveSchedule } from './solve.ts';
export { scheduleTemplate } from './template.ts';
export { MEDIA_TYPES, type ScheduleFormat, toAnswer, writeSchedule } from './write.ts';

export type Progress = (what: string, done: number, total: number) => void;

export { default } from 'v1-notice/components/v1-by-import';

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { topicSchema } from '$lib/domain/topic';
import { conditionNames, lookUpCondition } from '../vocabulary/conditions';
import { drugNames, lookUpDrug } from '../vocabulary/drugs';
import { readQuestion } from './read-question';
import { QUESTIONS } from './read-question.cases';

function summarise(question) {
  const { reply, topic, note } = readQuestion(question);
  if (reply) return 'reply';
  const show = (concept) => (concept ? `${concept.known ? '' : '?'}${concept.name}` : '-');
  const extras = [topic.focus && show(topic.focus), topic.intent === 'prevent' && 'prevent', note && 'note'];
  return [show(topic.drug), show(topic.condition), ...extras].filter(Boolean).join(' | ');
}

describe('readQuestion', () => {
  const cases = QUESTIONS.trim()
    .split('\n')
    .map((line) => line.split(' => '));

  it.each(cases)('%s', (question, reading) => expect(summarise(question)).toBe(reading));

  it('keeps what was typed where it differs', () => {
    const { topic } = readQuestion('is Ozempic any good for depresion');
    expect([topic.drug.typed, topic.condition.typed]).toEqual(['Ozempic', 'depresion']);
    expect(readQuestion('KETAMINE').topic.drug.typed).toBeUndefined();
    expect(lookUpDrug('semaglutide').concept.typed).toBeUndefined();
  });

  it.each([
    ['metformin or aspirin for cancer', 'This looks at metformin only; ask about aspirin separately.'],
    ['Does ketamine cause hypertension?', 'It looks at whether ketamine can treat hypertension.'],
    ['What dose of melatonin for insomnia?', 'no advice on doses'],
  ])('says what is answered instead: %s', (question, note) => expect(readQuestion(question).note).toContain(note));

  it('reads the start of a very long question', () => {
    expect(summarise(`Can metformin treat cancer? ${'Please tell me. '.repeat(50_000)}`)).toBe('metformin | cancer');
    expect(summarise('a-'.repeat(100_000))).toBe('reply');
    expect(summarise('')).toBe('reply');
  });

  it('reads every name of the vocabulary as its own entry', () => {
    const misread = [
      ...drugNames.filter(
        (name) => readQuestion(`Can ${name} treat gout?`).topic?.drug?.name !== lookUpDrug(name).concept.name,
      ),
      ...conditionNames.filter(
        (name) => readQuestion(`Can aspirin treat ${name}?`).topic?.condition?.name !== lookUpCondition(name).name,
      ),
    ];
    expect(misread).toEqual([]);
  }, 30_000);

  it('gives a reply or a valid topic with short, plain names, whatever it is asked', () => {
    const word = fc.oneof(
      fc.constantFrom(
        ...'can treat with by in of the for and which drugs ? . - [tiab] syndrome type 2 induced'.split(' '),
      ),
      fc.constantFrom('metformin', 'vitamin D', 'long COVID', 'fatigue', 'cancer', 'zorblaxin', 'severe'),
      fc.string({ unit: 'binary', maxLength: 8 }),
    );
    const property = fc.property(fc.array(word, { maxLength: 12 }), (words) => {
      const reading = readQuestion(words.join(' '));
      if ('reply' in reading) return void expect(reading.reply.length).toBeLessThan(400);
      const { drug, condition, focus } = topicSchema.parse(reading.topic);
      expect(drug ?? condition).toBeDefined();
      for (const concept of [drug, condition, focus]) if (concept) expect(concept.name).toMatch(/^[^"[\]<>]{1,100}$/u);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

openapi: '3.1.1'
info:
  title: FormState
  description: "Form-state logic for any front end. A success is `{ \"data\": … }`; every failure is an ErrorEnvelope. In the examples of replies, a list is cut after three entries.\n\n[Playground](/) · [Admin screen](/admin)"
  license:
    name: MIT
    identifier: MIT
  version: '1'
servers:
  - url: /
paths:
  /readyz:
    get:
      tags:
        - Health
      summary: Check that the database answers
      operationId: checkReadiness
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HealthReply'
              example:
                data:
                  status: ok
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /healthz:
    get:
      tags:
        - Health
      summary: Check that the server is running
      operationId: checkLiveness
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HealthReply'
              example:
                data:
                  status: ok
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/repeaters/mount:
    post:
      tags:
        - Repeaters
      summary: Start a repeater with blank or stored rows
      operationId: mountRepeater
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MountRepeaterRequest'
            example:
              template:
                name: ''
                sku: ''
                price: 0
              generators:
                sku:
                  type: random
                  prefix: SKU-
              count: 2
              maxItems: 20
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepeaterViewReply'
              example:
                data:
                  state:
                    items:
                      - id: 66ebec5f-c8ff-386f-d952-786c6d696c79
                        values:
                          name: ''
                          sku: SKU-D4735E3A
                          price: 0
                      - id: 73b2866b-34ff-e1fc-9d6b-804eff5a3f57
                        values:
                          name: ''
                          sku: SKU-4E074085
                          price: 0
                    template:
                      name: ''
                      sku: ''
                      price: 0
                    generators:
                      sku:
                        type: random
                        prefix: SKU-
                    maxItems: 20
                  results: [ ]
                  values:
                    - name: ''
                      sku: SKU-D4735E3A
                      price: 0
                    - name: ''
                      sku: SKU-4E074085
                      price: 0
                  count: 2
                  canAdd: true
                  canDelete: true
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/repeaters/mutate:
    post:
      tags:
        - Repeaters
      summary: 'Add, copy, change, move or delete rows'
      operationId: mutateRepeater
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RepeaterMutation'
            example:
              state:
                template:
                  name: ''
                  price: 0
                items:
                  - id: red
                    values:
                      name: Red
                      price: 19.90
              operations:
                - op: duplicate
                  id: red
                  newId: blue
                - op: update
                  id: blue
                  values:
                    name: Blue
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepeaterViewReply'
              example:
                data:
                  state:
                    items:
                      - id: red
                        values:
                          name: Red
                          price: 19.90
                      - id: blue
                        values:
                          name: Blue
                          price: 19.90
                    template:
                      name: ''
                      price: 0
                  results:
                    - id: blue
                      op: duplicate
                      applied: true
                    - id: blue
                      op: update
                      applied: true
                  values:
                    - name: Red
                      price: 19.90
                    - name: Blue
                      price: 19.90
                  count: 2
                  canAdd: true
                  canDelete: true
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/repeaters/validate:
    post:
      tags:
        - Repeaters
      summary: 'Check rows, with errors under their ids'
      operationId: validateRepeater
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ValidateRepeaterRequest'
            example:
              name: variants
              state:
                items:
                  - id: red
                    values:
                      name: Red
                      price: 19.90
              rules:
                name:
                  - required
                  - distinct
                price:
                  - required
                  - numeric
                  - min:0
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ValidatedRowsReply'
              example:
                data:
                  values:
                    - name: Red
                      price: 19.90
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/key-values/normalize:
    post:
      tags:
        - Key-value rows
      summary: 'Turn rows into an object, or an object into rows'
      operationId: normalizeKeyValues
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KeyValueRequest'
            example:
              rows:
                - key: Accept
                  value: text/html
                - key: ''
                  value: ''
              minRows: 3
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyValueViewReply'
              example:
                data:
                  rows:
                    - id: 66ebec5f-c8ff-386f-d952-786c6d696c79
                      key: Accept
                      value: text/html
                    - id: 73b2866b-34ff-e1fc-9d6b-804eff5a3f57
                      key: ''
                      value: ''
                    - id: 3a5e73d4-5e26-ee16-e03f-59718b9b5d03
                      key: ''
                      value: ''
                  entries:
                    Accept: text/html
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/calendars/grid:
    post:
      tags:
        - Calendars
      summary: Get the month grids of a calendar
      operationId: calendarGrid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalendarState'
            example:
              mode: range
              month: '2026-04'
              locale: en-US
              selection:
                start: '2026-04-10'
                end: '2026-04-17'
              unavailableDates:
                - '2026-04-22'
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarGridReply'
              example:
                data:
                  locale: en-US
                  direction: ltr
                  startDay: 0
                  today: '2026-04-15'
                  selection:
                    start: '2026-04-10'
                    end: '2026-04-17'
                  weekdays:
                    - index: 0
                      long: Sunday
                      short: Sun
                      narrow: S
                    - index: 1
                      long: Monday
                      short: Mon
                      narrow: M
                    - index: 2
                      long: Tuesday
                      short: Tue
                      narrow: T
                  months:
                    - month: '2026-04'
                      name: April
                      label: 'April 2026'
                      weeks:
                        - isoWeek: 13
                          isoYear: 2026
                          days:
                            - date: '2026-03-29'
                              day: 29
                              label: 'Sunday, March 29, 2026'
                              outside: true
                              firstInRow: true
                            - date: '2026-03-30'
                              day: 30
                              label: 'Monday, March 30, 2026'
                              outside: true
                            - date: '2026-03-31'
                              day: 31
                              label: 'Tuesday, March 31, 2026'
                              outside: true
                        - isoWeek: 14
                          isoYear: 2026
                          days:
                            - date: '2026-04-05'
                              day: 5
                              label: 'Sunday, April 5, 2026'
                              firstInRow: true
                            - date: '2026-04-06'
                              day: 6
                              label: 'Monday, April 6, 2026'
                            - date: '2026-04-07'
                              day: 7
                              label: 'Tuesday, April 7, 2026'
                        - isoWeek: 15
                          isoYear: 2026
                          days:
                            - date: '2026-04-12'
                              day: 12
                              label: 'Sunday, April 12, 2026'
                              rangeMiddle: true
                              firstInRow: true
                            - date: '2026-04-13'
                              day: 13
                              label: 'Monday, April 13, 2026'
                              rangeMiddle: true
                            - date: '2026-04-14'
                              day: 14
                              label: 'Tuesday, April 14, 2026'
                              rangeMiddle: true
                  navigation:
                    previous: '2026-03'
                    next: '2026-05'
                    months:
                      - value: 1
                        name: January
                      - value: 2
                        name: February
                      - value: 3
                        name: March
                    years:
                      - 2016
                      - 2017
                      - 2018
                  inputs:
                    start: '2026-04-10'
                    end: '2026-04-17'
                  inputHint: mm/dd/yyyy
                  displays:
                    start: '04/10/2026'
                    end: '04/17/2026'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
    get:
      tags:
        - Calendars
      summary: Get the month grids from a query
      operationId: getCalendarGrid
      parameters:
        - name: mode
          in: query
          description: The default is single.
          schema:
            enum:
              - single
              - multiple
              - range
            type: string
            default: single
        - name: preset
          in: query
          description: The preset that made the selection. It is dropped when the selection changes in another way.
          schema:
            enum:
              - today
              - yesterday
              - tomorrow
              - thisWeek
              - thisMonth
              - thisQuarter
              - thisYear
              - lastWeek
              - lastMonth
              - lastQuarter
              - lastYear
              - nextWeek
              - nextMonth
              - nextQuarter
              - nextYear
              - last7Days
              - last14Days
              - last30Days
              - last3Months
              - last6Months
              - yearToDate
              - lastWeekToDate
              - lastMonthToDate
              - lastQuarterToDate
              - next7Days
              - next14Days
              - next30Days
              - next3Months
              - next6Months
              - allTime
            type: string
        - name: month
          in: query
          description: The first month shown.
          schema:
            pattern: '^[0-9]{4}-[0-9]{2}$'
            type: string
          example: '2026-04'
        - name: months
          in: query
          description: How many months are shown. The default is 1.
          schema:
            minimum: 1
            type: integer
            format: int32
            default: 1
        - name: openTo
          in: query
          description: Where the calendar opens without a month or a selection.
          schema:
            type: string
            format: date
        - name: forceOpenTo
          in: query
          description: Opens at openTo even with a selection.
          schema:
            type: boolean
        - name: min
          in: query
          schema:
            type: string
            format: date
        - name: max
          in: query
          schema:
            type: string
            format: date
        - name: unavailableDates
          in: query
          schema:
            type: array
            items:
              type: string
              format: date
        - name: disabledWeekdays
          in: query
          description: 0 (Sunday) to 6 (Saturday).
          schema:
            type: array
            items:
              type: integer
              format: int32
        - name: minRange
          in: query
          schema:
            minimum: 0
            type: integer
            format: int32
        - name: maxRange
          in: query
          description: 'At least 1 when it counts days, and at least 0 when it counts nights.'
          schema:
            type: integer
            format: int32
        - name: rangeUnit
          in: query
          description: The 1st to the 3rd is 3 days (the default) or 2 nights.
          schema:
            enum:
              - days
              - nights
            type: string
            default: days
        - name: contiguous
          in: query
          description: A range may not cross a day that can't be picked.
          schema:
            type: boolean
        - name: holidays
          in: query
          description: 'Regions such as US or DE-BY, whose public holidays join the category holiday.'
          schema:
            type: array
            items:
              type: string
        - name: specialDisabled
          in: query
          description: The categories whose days can't be picked.
          schema:
            type: array
            items:
              type: string
        - name: specialTooltips
          in: query
          description: Text by category. A day gets that of the first key that it has.
          style: deepObject
          explode: true
          schema:
            type: object
            additionalProperties:
              type: string
        - name: fixedWeeks
          in: query
          description: Six rows in every month.
          schema:
            type: boolean
        - name: equalWeeks
          in: query
          description: As many rows as the tallest month shown.
          schema:
            type: boolean
        - name: weekNumberFrom
          in: query
          description: The cell whose ISO week numbers a row. The default is firstDay.
          schema:
            enum:
              - firstDay
              - thursday
            type: string
            default: firstDay
        - name: yearsRange
          in: query
          description: 'The first and last year to offer; within ±100, offsets from today''s year. The default is -10, 10.'
          schema:
            type: array
            items:
              type: integer
              format: int32
        - name: allowNavigation
          in: query
          description: The default is true.
          schema:
            type: boolean
            default: true
        - name: readonly
          in: query
          schema:
            type: boolean
        - name: focused
          in: query
          schema:
            type: string
            format: date
        - name: hovered
          in: query
          description: 'The day under the pointer, which previews a range that has only a start.'
          schema:
            type: string
            format: date
        - name: separator
          in: query
          description: Joins the parts of the dates in inputs. The default is "-".
          schema:
            maxLength: 8
            type: string
            default: '-'
        - name: locale
          in: query
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
          schema:
            type: string
          example: fr-FR
        - name: startDay
          in: query
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          schema:
            maximum: 6
            minimum: 0
            type: integer
            format: int32
        - name: timeZone
          in: query
          description: An IANA zone id. The default is UTC.
          schema:
            type: string
        - name: today
          in: query
          description: 'Without it, the clock''s date in the time zone.'
          schema:
            type: string
            format: date
        - name: fiscalYearStartMonth
          in: query
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          schema:
            maximum: 12
            minimum: 1
            type: integer
            format: int32
            default: 1
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarGridReply'
              example:
                data:
                  locale: fr-FR
                  direction: ltr
                  startDay: 1
                  today: '2026-04-15'
                  selection: { }
                  weekdays:
                    - index: 1
                      long: lundi
                      short: lun.
                      narrow: L
                    - index: 2
                      long: mardi
                      short: mar.
                      narrow: M
                    - index: 3
                      long: mercredi
                      short: mer.
                      narrow: M
                  months:
                    - month: '2026-04'
                      name: avril
                      label: avril 2026
                      weeks:
                        - isoWeek: 14
                          isoYear: 2026
                          days:
                            - date: '2026-03-30'
                              day: 30
                              label: lundi 30 mars 2026
                              outside: true
                              firstInRow: true
                            - date: '2026-03-31'
                              day: 31
                              label: mardi 31 mars 2026
                              outside: true
                            - date: '2026-04-01'
                              day: 1
                              label: mercredi 1 avril 2026
                        - isoWeek: 15
                          isoYear: 2026
                          days:
                            - date: '2026-04-06'
                              day: 6
                              label: lundi 6 avril 2026
                              firstInRow: true
                            - date: '2026-04-07'
                              day: 7
                              label: mardi 7 avril 2026
                            - date: '2026-04-08'
                              day: 8
                              label: mercredi 8 avril 2026
                        - isoWeek: 16
                          isoYear: 2026
                          days:
                            - date: '2026-04-13'
                              day: 13
                              label: lundi 13 avril 2026
                              firstInRow: true
                            - date: '2026-04-14'
                              day: 14
                              label: mardi 14 avril 2026
                            - date: '2026-04-15'
                              day: 15
                              label: mercredi 15 avril 2026
                              today: true
                              focused: true
                  navigation:
                    previous: '2026-03'
                    next: '2026-05'
                    months:
                      - value: 1
                        name: janvier
                      - value: 2
                        name: février
                      - value: 3
                        name: mars
                    years:
                      - 2016
                      - 2017
                      - 2018
                  inputs: { }
                  inputHint: jj/mm/aaaa
                  displays: { }
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/calendars/mutate:
    post:
      tags:
        - Calendars
      summary: 'Select, navigate, press keys or type in a calendar'
      operationId: mutateCalendar
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalendarMutation'
            example:
              state:
                mode: range
                month: '2026-04'
                minRange: 3
              operations:
                - op: select
                  date: '2026-04-10'
                - op: select
                  date: '2026-04-14'
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarUpdateReply'
              example:
                data:
                  state:
                    mode: range
                    selection:
                      start: '2026-04-10'
                      end: '2026-04-14'
                    month: '2026-04'
                    minRange: 3
                    focused: '2026-04-14'
                  results:
                    - op: select
                      applied: true
                    - op: select
                      applied: true
                  grid:
                    locale: en
                    direction: ltr
                    startDay: 1
                    today: '2026-04-15'
                    selection:
                      start: '2026-04-10'
                      end: '2026-04-14'
                    weekdays:
                      - index: 1
                        long: Monday
                        short: Mon
                        narrow: M
                      - index: 2
                        long: Tuesday
                        short: Tue
                        narrow: T
                      - index: 3
                        long: Wednesday
                        short: Wed
                        narrow: W
                    months:
                      - month: '2026-04'
                        name: April
                        label: 'April 2026'
                        weeks:
                          - isoWeek: 14
                            isoYear: 2026
                            days:
                              - date: '2026-03-30'
                                day: 30
                                label: 'Monday, March 30, 2026'
                                outside: true
                                firstInRow: true
                              - date: '2026-03-31'
                                day: 31
                                label: 'Tuesday, March 31, 2026'
                                outside: true
                              - date: '2026-04-01'
                                day: 1
                                label: 'Wednesday, April 1, 2026'
                          - isoWeek: 15
                            isoYear: 2026
                            days:
                              - date: '2026-04-06'
                                day: 6
                                label: 'Monday, April 6, 2026'
                                firstInRow: true
                              - date: '2026-04-07'
                                day: 7
                                label: 'Tuesday, April 7, 2026'
                              - date: '2026-04-08'
                                day: 8
                                label: 'Wednesday, April 8, 2026'
                          - isoWeek: 16
                            isoYear: 2026
                            days:
                              - date: '2026-04-13'
                                day: 13
                                label: 'Monday, April 13, 2026'
                                rangeMiddle: true
                                firstInRow: true
                              - date: '2026-04-14'
                                day: 14
                                label: 'Tuesday, April 14, 2026'
                                selected: true
                                focused: true
                                rangeEnd: true
                              - date: '2026-04-15'
                                day: 15
                                label: 'Wednesday, April 15, 2026'
                                today: true
                    navigation:
                      previous: '2026-03'
                      next: '2026-05'
                      months:
                        - value: 1
                          name: January
                        - value: 2
                          name: February
                        - value: 3
                          name: March
                      years:
                        - 2016
                        - 2017
                        - 2018
                    inputs:
                      start: '2026-04-10'
                      end: '2026-04-14'
                    inputHint: mm/dd/yyyy
                    displays:
                      start: '04/10/2026'
                      end: '04/14/2026'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/date-ranges/presets:
    get:
      tags:
        - Date ranges
      summary: List the presets with their dates
      operationId: listPresets
      parameters:
        - name: only
          in: query
          description: 'The presets to give, in this order. The default is all.'
          schema:
            type: array
            items:
              enum:
                - today
                - yesterday
                - tomorrow
                - thisWeek
                - thisMonth
                - thisQuarter
                - thisYear
                - lastWeek
                - lastMonth
                - lastQuarter
                - lastYear
                - nextWeek
                - nextMonth
                - nextQuarter
                - nextYear
                - last7Days
                - last14Days
                - last30Days
                - last3Months
                - last6Months
                - yearToDate
                - lastWeekToDate
                - lastMonthToDate
                - lastQuarterToDate
                - next7Days
                - next14Days
                - next30Days
                - next3Months
                - next6Months
                - allTime
              type: string
          example:
            - last7Days
            - thisQuarter
        - name: locale
          in: query
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
          schema:
            type: string
        - name: startDay
          in: query
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          schema:
            maximum: 6
            minimum: 0
            type: integer
            format: int32
        - name: timeZone
          in: query
          description: An IANA zone id. The default is UTC.
          schema:
            type: string
          example: Europe/Paris
        - name: today
          in: query
          description: 'Without it, the clock''s date in the time zone.'
          schema:
            type: string
            format: date
        - name: fiscalYearStartMonth
          in: query
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          schema:
            maximum: 12
            minimum: 1
            type: integer
            format: int32
            default: 1
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DateRangeListReply'
              example:
                data:
                  - preset: last7Days
                    label: Last 7 days
                    start: '2026-04-09'
                    end: '2026-04-15'
                    hasStart: true
                    hasEnd: true
                    days: 7
                    startInstant: '2026-04-08T22:00:00Z'
                    endInstant: '2026-04-15T22:00:00Z'
                    previous:
                      start: '2026-04-02'
                      end: '2026-04-08'
                  - preset: thisQuarter
                    label: This quarter
                    start: '2026-04-01'
                    end: '2026-06-30'
                    hasStart: true
                    hasEnd: true
                    days: 91
                    startInstant: '2026-03-31T22:00:00Z'
                    endInstant: '2026-06-30T22:00:00Z'
                    previous:
                      start: '2025-12-31'
                      end: '2026-03-31'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/date-ranges/presets/{preset}':
    get:
      tags:
        - Date ranges
      summary: Get one preset's dates
      operationId: getPreset
      parameters:
        - name: preset
          in: path
          required: true
          schema:
            type: string
          example: lastQuarter
        - name: locale
          in: query
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
          schema:
            type: string
        - name: startDay
          in: query
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          schema:
            maximum: 6
            minimum: 0
            type: integer
            format: int32
        - name: timeZone
          in: query
          description: An IANA zone id. The default is UTC.
          schema:
            type: string
        - name: today
          in: query
          description: 'Without it, the clock''s date in the time zone.'
          schema:
            type: string
            format: date
        - name: fiscalYearStartMonth
          in: query
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          schema:
            maximum: 12
            minimum: 1
            type: integer
            format: int32
            default: 1
          example: 4
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DateRangeReply'
              example:
                data:
                  preset: lastQuarter
                  label: Last quarter
                  start: '2026-01-01'
                  end: '2026-03-31'
                  hasStart: true
                  hasEnd: true
                  days: 90
                  startInstant: '2026-01-01T00:00:00Z'
                  endInstant: '2026-04-01T00:00:00Z'
                  previous:
                    start: '2025-10-03'
                    end: '2025-12-31'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/date-ranges/resolve:
    post:
      tags:
        - Date ranges
      summary: Turn a preset or two dates into a range
      operationId: resolveDateRange
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResolveRangeRequest'
            example:
              preset: thisMonth
              timeZone: America/New_York
              list: weekdays
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DateRangeReply'
              example:
                data:
                  preset: thisMonth
                  label: This month
                  start: '2026-04-01'
                  end: '2026-04-30'
                  hasStart: true
                  hasEnd: true
                  days: 30
                  startInstant: '2026-04-01T04:00:00Z'
                  endInstant: '2026-05-01T04:00:00Z'
                  previous:
                    start: '2026-03-02'
                    end: '2026-03-31'
                  dates:
                    - '2026-04-01'
                    - '2026-04-02'
                    - '2026-04-03'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/progress/normalize:
    post:
      tags:
        - Progress
      summary: 'Get a progress bar''s percent, text, colour and ARIA values'
      operationId: normalizeProgress
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProgressRequest'
            example:
              value: 2400000
              buffer: 3000000
              max: 5300000
              unit: bytes
              elapsedSeconds: 12
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProgressViewReply'
              example:
                data:
                  value: 2400000
                  buffer: 3000000
                  min: 0
                  max: 5300000
                  indeterminate: false
                  percent: 45.28
                  bufferPercent: 56.6
                  complete: false
                  band: 1
                  color: '#fbeb18'
                  text: 45%
                  detail: 2.4 MB of 5.3 MB
                  remainingSeconds: 14.5
                  aria:
                    role: progressbar
                    valueMin: 0
                    valueMax: 5300000
                    valueNow: 2400000
                    valueText: 45%
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
    get:
      tags:
        - Progress
      summary: Get a progress bar from a query
      operationId: getProgress
      parameters:
        - name: value
          in: query
          description: How much is done. The default is 0.
          schema:
            type: number
            format: decimal
            default: 0
          example: 2400000
        - name: buffer
          in: query
          description: How much is loaded ahead of the value.
          schema:
            type: number
            format: decimal
          example: 3000000
        - name: indeterminate
          in: query
          schema:
            type: boolean
        - name: min
          in: query
          description: The default is 0.
          schema:
            type: number
            format: decimal
            default: 0
        - name: max
          in: query
          description: The default is 100.
          schema:
            type: number
            format: decimal
            default: 100
          example: 5300000
        - name: thresholds
          in: query
          description: 'The percents at which the band goes up. The default is 25, 50, 75.'
          schema:
            type: array
            items:
              type: number
              format: double
        - name: elapsedSeconds
          in: query
          description: 'The time spent so far, from which the remaining time is estimated.'
          schema:
            minimum: 0
            type: number
            format: decimal
          example: 12
        - name: unit
          in: query
          description: What the numbers count. It adds a detail text.
          schema:
            enum:
              - bytes
            type: string
          example: bytes
        - name: locale
          in: query
          schema:
            type: string
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProgressViewReply'
              example:
                data:
                  value: 2400000
                  buffer: 3000000
                  min: 0
                  max: 5300000
                  indeterminate: false
                  percent: 45.28
                  bufferPercent: 56.6
                  complete: false
                  band: 1
                  color: '#fbeb18'
                  text: 45%
                  detail: 2.4 MB of 5.3 MB
                  remainingSeconds: 14.5
                  aria:
                    role: progressbar
                    valueMin: 0
                    valueMax: 5300000
                    valueNow: 2400000
                    valueText: 45%
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/sliders/normalize:
    post:
      tags:
        - Sliders
      summary: 'Put a slider''s values on their steps, and get its view'
      operationId: normalizeSlider
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SliderState'
            example:
              values:
                - 123
                - 340
              max: 500
              step: 10
              fillTrack:
                - false
                - true
                - false
              pips:
                mode: count
                count: 3
                density: 25
              format:
                prefix: $
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SliderViewReply'
              example:
                data:
                  state:
                    values:
                      - 120
                      - 340
                    max: 500
                    step: 10
                    fillTrack:
                      - false
                      - true
                      - false
                    pips:
                      mode: count
                      count: 3
                      density: 25
                    format:
                      prefix: $
                  results: [ ]
                  handles:
                    - value: 120
                      percent: 24
                      tooltip: $120
                      aria:
                        valueMin: 0
                        valueMax: 340
                        valueNow: 120
                        valueText: $120
                    - value: 340
                      percent: 68
                      tooltip: $340
                      aria:
                        valueMin: 120
                        valueMax: 500
                        valueNow: 340
                        valueText: $340
                  fills:
                    - from: 24
                      to: 68
                  pips:
                    - percent: 0
                      value: 0
                      type: large
                      label: $0
                    - percent: 25
                      value: 125
                      type: marker
                    - percent: 50
                      value: 250
                      type: large
                      label: $250
                  direction: ltr
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/sliders/mutate:
    post:
      tags:
        - Sliders
      summary: 'Set, move, step, tap or drag handles'
      operationId: mutateSlider
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SliderMutation'
            example:
              state:
                values:
                  - 100
                  - 300
                max: 500
                step: 10
                margin: 50
              operations:
                - op: move
                  handle: 0
                  value: 290
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SliderViewReply'
              example:
                data:
                  state:
                    values:
                      - 250
                      - 300
                    max: 500
                    step: 10
                    margin: 50
                  results:
                    - op: move
                      applied: true
                  handles:
                    - value: 250
                      percent: 50
                      tooltip: '250'
                      aria:
                        valueMin: 0
                        valueMax: 250
                        valueNow: 250
                        valueText: '250'
                    - value: 300
                      percent: 60
                      tooltip: '300'
                      aria:
                        valueMin: 300
                        valueMax: 500
                        valueNow: 300
                        valueText: '300'
                  fills: [ ]
                  pips: [ ]
                  direction: ltr
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/validate:
    post:
      tags:
        - Validation
      summary: Check data against Laravel's rules
      operationId: validate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ValidateRequest'
            example:
              data:
                email: ada@example.com
                variants:
                  - sku: A-1
                    price: 19.90
              rules:
                email:
                  - required
                  - email
                variants.*.sku:
                  - required
                  - distinct
                variants.*.price:
                  - required
                  - numeric
                  - min:0
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ValidatedDataReply'
              example:
                data:
                  validated:
                    email: ada@example.com
                    variants:
                      - sku: A-1
                        price: 19.90
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/evaluate:
    post:
      tags:
        - Forms
      summary: 'Give a form''s visible fields, calculated values and violations'
      operationId: evaluate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvaluateRequest'
            example:
              definition:
                title: Order
                steps:
                  - key: order
                    fields:
                      - name: quantity
                        type: number
                        required: true
                      - name: total
                        type: number
                        calculate:
                          '*':
                            - var: quantity
                            - 19.90
              values:
                quantity: 3
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationReply'
              example:
                data:
                  valid: true
                  values:
                    quantity: 3
                    total: 59.7
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  violations: [ ]
                  summary:
                    - name: quantity
                      step: order
                      label: Quantity
                      value: 3
                      display: '3'
                    - name: total
                      step: order
                      label: Total
                      value: 59.7
                      display: '59.7'
                  displays:
                    total: '59.7'
                  form:
                    key: ''
                    version: 0
                    title: Order
                    successMessage: Thank you. Your answers have been received.
                    timeZone: UTC
                    closed: false
                    language: en
                    languages:
                      - en
                    confirm: true
                    steps:
                      - key: order
                        title: order
                        fields:
                          - name: quantity
                            type: number
                            label: Quantity
                            rules:
                              - required
                            required: true
                            inputId: quantity
                            htmlName: quantity
                            errorId: quantity-error
                            inputMode: text
                          - name: total
                            type: number
                            label: Total
                            readonly: true
                            calculate:
                              '*':
                                - var: quantity
                                - 19.90
                            rules: [ ]
                            required: false
                            inputId: total
                            htmlName: total
                            errorId: total-error
                            inputMode: text
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/texts:
    get:
      tags:
        - Forms
      summary: 'Get the words of a form''s buttons, widgets and notices'
      operationId: getTexts
      parameters:
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
          example: de
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PageTextsReply'
              example:
                data:
                  language: de
                  direction: ltr
                  texts:
                    problem: Es gibt ein Problem
                    required: (Pflichtfeld)
                    continue: Weiter
                    submit: Absenden
                    back: Zurück
                    change: Ändern
                    changeStep: '{0} ändern'
                    saved: Entwurf gespeichert
                    notSaved: 'Nicht gespeichert. {0}'
                    stepsDone: Erledigte Schritte
                    done: '{0} erledigt'
                    sent: Gesendet
                    notFound: Formular nicht gefunden
                    noForm: 'Unter dieser Adresse gibt es kein Formular. Prüfen Sie den Link, den Sie erhalten haben.'
                    closed: Dieses Formular ist geschlossen.
                    nowAsking: 'Jetzt wird auch gefragt: {0}.'
                    choose: Bitte wählen…
                    notGiven: Keine Angabe
                    unreachable: Der Server ist nicht erreichbar. Ihre Eingaben bleiben erhalten.
                    tryAgain: Erneut versuchen
                    connection: Verbindung
                    language: Sprache
                    openCalendar: Kalender öffnen
                    startOver: Neu beginnen
                    confirmStartOver: Alle Ihre Antworten werden gelöscht.
                    cancel: Abbrechen
                    otherTab: 'Dieses Formular wurde in einem anderen Tab geändert. Prüfen Sie die Antworten, bevor Sie fortfahren.'
                    backTo: 'Zurück zu {0}'
                    saving: Wird gespeichert…
                    chooseFile: Datei auswählen oder hier ablegen
                    chooseFiles: Dateien auswählen oder hier ablegen
                    row: Zeile
                    entry: Eintrag
                    key: Schlüssel
                    value: Wert
                    addRow: Zeile hinzufügen
                    addEntry: Eintrag hinzufügen
                    add: '{0} hinzufügen'
                    duplicate: Duplizieren
                    delete: Löschen
                    moveUp: '{0} nach oben verschieben'
                    moveDown: '{0} nach unten verschieben'
                    duplicateRow: '{0} duplizieren'
                    deleteRow: '{0} löschen'
                    rowIsAt: 'Jetzt an Stelle {0} von {1}.'
                    rowDeleted: 'Gelöscht. Übrig: {0}.'
                    upload: Hochladen
                    uploaded: '{0} hochgeladen.'
                    remove: Entfernen
                    removeFile: '{0} entfernen'
                    removed: '{0} entfernt.'
                    preview: 'Vorschau von {0}'
                    secondsLeft: 'noch {0} s'
                    from: '{0}, von'
                    to: '{0}, bis'
                    handle: '{0}, {1} von {2}'
                    typeDate: Datum eingeben
                    start: Beginn
                    end: Ende
                    presets: Vorgaben
                    previousMonth: Voriger Monat
                    nextMonth: Nächster Monat
                    month: Monat
                    year: Jahr
                    today: Heute
                    clear: Leeren
                    week: Kalenderwoche
                    weekShort: KW
                    legend: Bedeutung der Markierungen
                    selected: 'Ausgewählt: {0}.'
                    selectedRange: 'Ausgewählt: {0} bis {1}.'
                    pickEnd: 'Ab {0}. Wählen Sie nun das Ende.'
                    pickStart: 'Bis {0}. Wählen Sie nun den Beginn.'
                    nothingSelected: Nichts ausgewählt.
                    beforeMin: Das ist zu früh.
                    afterMax: Das ist zu spät.
                    unavailable: Dieser Tag ist nicht wählbar.
                    minRange: Dieser Zeitraum ist zu kurz.
                    maxRange: Dieser Zeitraum ist zu lang.
                    contiguous: 'Dieser Zeitraum enthält einen Tag, der nicht wählbar ist.'
                    notAllowed: Das ist hier nicht möglich.
                    unreadable: 'Geben Sie ein gültiges Datum in der Form {0} ein.'
                    step: 'Schritt {0} von {1}: {2}'
                    confirm: Bestätigen
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}':
    get:
      tags:
        - Forms
      summary: 'Get a form''s fields, with ids and widget states'
      operationId: getForm
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: version
          in: query
          description: 'An earlier version, for a draft that began on it. The default is the current one.'
          schema:
            type: integer
            format: int32
        - name: locale
          in: query
          description: The language of its texts. The default is Accept-Language.
          schema:
            type: string
      responses:
        '200':
          description: The form.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormViewReply'
              example:
                data:
                  key: contact
                  version: 1
                  title: Contact us
                  successMessage: Thank you. Your answers have been received.
                  timeZone: UTC
                  closed: false
                  language: en
                  languages:
                    - en
                  confirm: true
                  steps:
                    - key: message
                      title: Your message
                      fields:
                        - name: name
                          type: text
                          label: Name
                          rules:
                            - required
                            - max:50
                          required: true
                          inputId: name
                          htmlName: name
                          errorId: name-error
                        - name: email
                          type: email
                          label: Email
                          rules:
                            - required
                          required: true
                          inputId: email
                          htmlName: email
                          errorId: email-error
                          autocomplete: email
                          inputMode: email
                        - name: message
                          type: textarea
                          label: Message
                          rules: [ ]
                          required: false
                          inputId: message
                          htmlName: message
                          errorId: message-error
        '304':
          description: Unchanged since the ETag in If-None-Match.
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}/definition':
    get:
      tags:
        - Forms
      summary: 'Get a form''s definition, to evaluate it without the server'
      operationId: getPublishedDefinition
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: version
          in: query
          description: 'An earlier version, for a draft that began on it. The default is the current one.'
          schema:
            type: integer
            format: int32
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormDefinitionReply'
              example:
                data:
                  key: contact
                  version: 1
                  publishedAt: '2026-04-15T10:00:00Z'
                  title: Contact us
                  steps:
                    - key: message
                      title: Your message
                      fields:
                        - name: name
                          type: text
                          label: Name
                          rules:
                            - required
                            - max:50
                        - name: email
                          type: email
                          label: Email
                          rules:
                            - required
                        - name: message
                          type: textarea
                          label: Message
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}/evaluate':
    post:
      tags:
        - Forms
      summary: 'Give a published form''s visible fields, calculated values and violations'
      operationId: evaluateForm
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvaluateFormRequest'
            example:
              values:
                name: Ada Lovelace
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationReply'
              example:
                data:
                  valid: false
                  values:
                    name: Ada Lovelace
                    email: null
                    message: null
                    attachment: null
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  violations:
                    - path: email
                      rule: required
                      params: [ ]
                      message: 'Email: Fill in this field.'
                      hint: Fill in this field.
                      label: Email
                      htmlName: email
                      inputId: email
                      errorId: email-error
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: null
                      display: ''
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  displays: { }
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}/submissions':
    post:
      tags:
        - Submissions
      summary: Submit a form
      description: 'The body is the form''s data. It may also be URL-encoded or multipart, with names such as guest[name]. The field _locale says in which locale its numbers were typed.'
      operationId: submitForm
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: Idempotency-Key
          in: header
          description: 'The same key and payload give the first reply again, for 24 hours.'
          schema:
            type: string
        - name: Precognition
          in: header
          description: 'With true, the data is only checked.'
          schema:
            type: string
        - name: Precognition-Validate-Only
          in: header
          description: 'With Precognition: the fields to check, joined by commas.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: { }
            example:
              name: Ada Lovelace
              email: ada@example.com
              message: Hello.
          multipart/form-data:
            schema:
              type: object
              properties:
                _locale:
                  type: string
                  description: 'The locale in which numbers were typed, and the language of messages.'
                _idempotencyKey:
                  type: string
                  description: Stands for the header Idempotency-Key.
                _charset_:
                  type: string
                  description: 'The encoding of the texts, where it is not UTF-8.'
              additionalProperties:
                description: 'A field''s text, or a file. Names are as in guest[name] or rooms[0][beds].'
            example:
              name: Ada Lovelace
              email: ada@example.com
              message: Hello.
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                _locale:
                  type: string
                  description: 'The locale in which numbers were typed, and the language of messages.'
                _idempotencyKey:
                  type: string
                  description: Stands for the header Idempotency-Key.
                _charset_:
                  type: string
                  description: 'The encoding of the texts, where it is not UTF-8.'
              additionalProperties:
                description: 'A field''s text. Names are as in guest[name] or rooms[0][beds].'
            example:
              name: Ada Lovelace
              email: ada@example.com
              message: Hello.
        required: true
      responses:
        '201':
          description: Stored.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionReceiptReply'
              example:
                data:
                  id: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                  status: new
                  createdAt: '2026-04-15T10:00:02Z'
                  message: Thank you. Your answers have been received.
        '204':
          description: 'With Precognition: the data is valid.'
        '303':
          description: 'Stored, for a browser''s plain form post.'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `idempotency_key_reused` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}/drafts':
    post:
      tags:
        - Drafts
      summary: Start a draft
      operationId: createDraft
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftValues'
      responses:
        '201':
          description: 'The draft, with its token.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftReply'
              example:
                data:
                  id: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
                  token: …
                  form: contact
                  version: 1
                  status: editing
                  step:
                    key: message
                    title: Your message
                    index: 0
                    count: 2
                    text: 'Step 1 of 2: Your message'
                  progress:
                    value: 0
                    min: 0
                    max: 2
                    indeterminate: false
                    percent: 0
                    complete: false
                    band: 0
                    color: '#ef4444'
                    text: 0%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 2
                      valueNow: 0
                      valueText: 0%
                  values: { }
                  displays: { }
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: null
                      display: ''
                    - name: email
                      step: message
                      label: Email
                      value: null
                      display: ''
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  expiresAt: '2026-05-15T10:00:06Z'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/forms/{key}/files':
    post:
      tags:
        - Files
      summary: Upload a file for a field
      operationId: uploadFile
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: field
          in: query
          description: 'The file field''s path. Inside a repeater: rooms.*.photo.'
          required: true
          schema:
            type: string
          example: attachment
        - name: version
          in: query
          description: 'The form''s version, for a draft that began on an earlier one.'
          schema:
            type: integer
            format: int32
      requestBody:
        content:
          multipart/form-data:
            schema:
              required:
                - file
              type: object
              properties:
                file:
                  type: string
                  format: binary
        required: true
      responses:
        '201':
          description: Stored. Submit its id as the field's value.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadedFileReply'
              example:
                data:
                  id: 0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77
                  name: photo.png
                  size: 70
                  mediaType: image/png
                  token: …
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/drafts/{id}':
    get:
      tags:
        - Drafts
      summary: Get a draft
      operationId: getDraft
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftReply'
              example:
                data:
                  id: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: editing
                  step:
                    key: message
                    title: Your message
                    index: 0
                    count: 2
                    text: 'Step 1 of 2: Your message'
                  progress:
                    value: 0
                    min: 0
                    max: 2
                    indeterminate: false
                    percent: 0
                    complete: false
                    band: 0
                    color: '#ef4444'
                    text: 0%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 2
                      valueNow: 0
                      valueText: 0%
                  values:
                    name: Ada Lovelace
                  displays: { }
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: null
                      display: ''
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  expiresAt: '2026-05-15T10:00:07Z'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
    delete:
      tags:
        - Drafts
      summary: Delete a draft
      operationId: deleteDraft
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
      responses:
        '204':
          description: Deleted.
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
    patch:
      tags:
        - Drafts
      summary: 'Save values, valid or not'
      operationId: patchDraft
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftValues'
            example:
              values:
                name: Ada Lovelace
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftReply'
              example:
                data:
                  id: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: editing
                  step:
                    key: message
                    title: Your message
                    index: 0
                    count: 2
                    text: 'Step 1 of 2: Your message'
                  progress:
                    value: 0
                    min: 0
                    max: 2
                    indeterminate: false
                    percent: 0
                    complete: false
                    band: 0
                    color: '#ef4444'
                    text: 0%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 2
                      valueNow: 0
                      valueText: 0%
                  values:
                    name: Ada Lovelace
                  displays: { }
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: null
                      display: ''
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  expiresAt: '2026-05-15T10:00:07Z'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request` or `validation_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/drafts/{id}/next':
    post:
      tags:
        - Drafts
      summary: 'Save values, check this step, and advance'
      operationId: nextStep
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
        - name: pass
          in: query
          description: 'The keys of later steps to go past where they are valid, such as those seen before.'
          schema:
            type: array
            items:
              type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftValues'
            example:
              values:
                email: ada@example.com
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftReply'
              example:
                data:
                  id: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: confirming
                  step:
                    key: confirm
                    title: Confirm
                    index: 1
                    count: 2
                    text: 'Step 2 of 2: Confirm'
                  progress:
                    value: 1
                    min: 0
                    max: 2
                    indeterminate: false
                    percent: 50
                    complete: false
                    band: 2
                    color: '#fef00e'
                    text: 50%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 2
                      valueNow: 1
                      valueText: 50%
                  values:
                    name: Ada Lovelace
                    email: ada@example.com
                  displays: { }
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: ada@example.com
                      display: ada@example.com
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  expiresAt: '2026-05-15T10:00:09Z'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request` or `validation_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/drafts/{id}/back':
    post:
      tags:
        - Drafts
      summary: Go back to an earlier step
      operationId: previousStep
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftBack'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftReply'
              example:
                data:
                  id: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: editing
                  step:
                    key: message
                    title: Your message
                    index: 0
                    count: 2
                    text: 'Step 1 of 2: Your message'
                  progress:
                    value: 0
                    min: 0
                    max: 2
                    indeterminate: false
                    percent: 0
                    complete: false
                    band: 0
                    color: '#ef4444'
                    text: 0%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 2
                      valueNow: 0
                      valueText: 0%
                  values:
                    name: Ada Lovelace
                    email: ada@example.com
                  displays: { }
                  hiddenFields: [ ]
                  hiddenSteps: [ ]
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: ada@example.com
                      display: ada@example.com
                    - name: message
                      step: message
                      label: Message
                      value: null
                      display: ''
                  expiresAt: '2026-05-15T10:00:10Z'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request` or `validation_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/drafts/{id}/submit':
    post:
      tags:
        - Drafts
      summary: Submit a confirmed draft
      operationId: submitDraft
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12
        - name: Draft-Token
          in: header
          description: The token that came with the new draft.
          required: true
          schema:
            type: string
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      responses:
        '201':
          description: Stored. Repeating it gives the same submission.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionReceiptReply'
              example:
                data:
                  id: 66ebec5f-c8ff-386f-d952-786c6d696c79
                  status: new
                  createdAt: '2026-04-15T10:00:48Z'
                  message: Thank you. Your answers have been received.
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request` or `validation_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  '/v1/files/{id}':
    get:
      tags:
        - Files
      summary: Preview an upload
      operationId: getFile
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77
        - name: File-Token
          in: header
          description: The token that the upload gave.
          required: true
          schema:
            type: string
      responses:
        '200':
          description: The file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
    delete:
      tags:
        - Files
      summary: Remove an upload
      operationId: deleteFile
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77
        - name: File-Token
          in: header
          description: The token that the upload gave.
          required: true
          schema:
            type: string
      responses:
        '204':
          description: Removed.
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
  /v1/admin/forms:
    get:
      tags:
        - 'Admin: forms'
      summary: List the forms
      description: Needs the role `support` or above.
      operationId: listForms
      parameters:
        - name: paging
          in: query
          description: page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          description: From 1.
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          description: 1 to 100. The default is 20.
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default) or createdAt.'
          schema:
            type: string
            default: '-createdAt'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormRowPage'
              example:
                data:
                  - key: contact
                    title: Contact us
                    version: 1
                    closed: false
                    publishedAt: '2026-04-15T10:00:00Z'
                links:
                  first: /v1/admin/forms?page=1
                  last: /v1/admin/forms?page=1
                meta:
                  total: 1
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 1
                  filters: { }
                  summary: Showing 1 to 1 of 1 form.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}':
    get:
      tags:
        - 'Admin: forms'
      summary: Get a form's definition
      description: Needs the role `support` or above.
      operationId: getFormDefinition
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: version
          in: query
          description: 'An earlier version, for a draft that began on it. The default is the current one.'
          schema:
            type: integer
            format: int32
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormDefinitionReply'
              example:
                data:
                  key: contact
                  version: 1
                  publishedAt: '2026-04-15T10:00:00Z'
                  title: Contact us
                  steps:
                    - key: message
                      title: Your message
                      fields:
                        - name: name
                          type: text
                          label: Name
                          rules:
                            - required
                            - max:50
                        - name: email
                          type: email
                          label: Email
                          rules:
                            - required
                        - name: message
                          type: textarea
                          label: Message
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    put:
      tags:
        - 'Admin: forms'
      summary: Publish a form
      description: Needs the role `admin` or above.
      operationId: publishForm
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
        - name: If-None-Match
          in: header
          description: 'With *, only a new form is made, and none is replaced.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FormDefinition'
            example:
              title: Contact us
              steps:
                - key: message
                  title: Your message
                  fields:
                    - name: name
                      type: text
                      label: Name
                      rules:
                        - required
                        - max:50
                    - name: email
                      type: email
                      label: Email
                      rules:
                        - required
                    - name: message
                      type: textarea
                      label: Message
                    - name: attachment
                      type: file
                      label: Attachment
                      rules:
                        - max:2048
        required: true
      responses:
        '200':
          description: 'A new version, or the same one if nothing changed.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormDefinitionReply'
              example:
                data:
                  key: contact
                  version: 1
                  publishedAt: '2026-04-15T10:00:00Z'
                  title: Contact us
                  steps:
                    - key: message
                      title: Your message
                      fields:
                        - name: name
                          type: text
                          label: Name
                          rules:
                            - required
                            - max:50
                        - name: email
                          type: email
                          label: Email
                          rules:
                            - required
                        - name: message
                          type: textarea
                          label: Message
        '201':
          description: A new form.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormDefinitionReply'
              example:
                data:
                  key: contact
                  version: 1
                  publishedAt: '2026-04-15T10:00:00Z'
                  title: Contact us
                  steps:
                    - key: message
                      title: Your message
                      fields:
                        - name: name
                          type: text
                          label: Name
                          rules:
                            - required
                            - max:50
                        - name: email
                          type: email
                          label: Email
                          rules:
                            - required
                        - name: message
                          type: textarea
                          label: Message
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/submissions':
    get:
      tags:
        - 'Admin: submissions'
      summary: 'Search, filter and page a form''s submissions'
      description: Needs the role `support` or above.
      operationId: listSubmissions
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: paging
          in: query
          description: page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          description: 1 to 100. The default is 20.
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default), createdAt, status, or a field as in values.guest.name. A minus reverses it.'
          schema:
            type: string
            default: '-createdAt'
        - name: include
          in: query
          schema:
            type: array
            items:
              enum:
                - values
                - displays
              type: string
        - name: q
          in: query
          description: 'Up to 100 characters, found anywhere in the values. Case and accents are ignored.'
          schema:
            maxLength: 100
            type: string
          example: ada
        - name: status
          in: query
          schema:
            type: array
            items:
              enum:
                - new
                - approved
                - rejected
                - archived
              type: string
          example:
            - new
        - name: filter
          in: query
          description: 'Exact values by field: filter[guest.email]=ada@example.com.'
          style: deepObject
          explode: true
          schema:
            type: object
            additionalProperties:
              type: string
        - name: match
          in: query
          description: phrase (the default) finds q as it stands; words finds its words in any order and field.
          schema:
            enum:
              - phrase
              - words
            type: string
            default: phrase
        - name: spam
          in: query
          description: 'With true, the submissions that are marked as spam, which are otherwise left out.'
          schema:
            type: boolean
        - name: from
          in: query
          schema:
            type: string
            format: date
        - name: to
          in: query
          description: Included.
          schema:
            type: string
            format: date
        - name: preset
          in: query
          schema:
            enum:
              - today
              - yesterday
              - tomorrow
              - thisWeek
              - thisMonth
              - thisQuarter
              - thisYear
              - lastWeek
              - lastMonth
              - lastQuarter
              - lastYear
              - nextWeek
              - nextMonth
              - nextQuarter
              - nextYear
              - last7Days
              - last14Days
              - last30Days
              - last3Months
              - last6Months
              - yearToDate
              - lastWeekToDate
              - lastMonthToDate
              - lastQuarterToDate
              - next7Days
              - next14Days
              - next30Days
              - next3Months
              - next6Months
              - allTime
            type: string
        - name: locale
          in: query
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
          schema:
            type: string
        - name: startDay
          in: query
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          schema:
            maximum: 6
            minimum: 0
            type: integer
            format: int32
        - name: timeZone
          in: query
          description: An IANA zone id. The default is UTC.
          schema:
            type: string
        - name: today
          in: query
          description: 'Without it, the clock''s date in the time zone.'
          schema:
            type: string
            format: date
        - name: fiscalYearStartMonth
          in: query
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          schema:
            maximum: 12
            minimum: 1
            type: integer
            format: int32
            default: 1
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRowPage'
              example:
                data:
                  - id: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                    status: new
                    statusLabel: New
                    createdAt: '2026-04-15T10:00:02Z'
                    excerpt: Ada Lovelace · ada@example.com · Hello.
                    spam: false
                links:
                  first: /v1/admin/forms/contact/submissions?q=ada&status=new&page=1
                  last: /v1/admin/forms/contact/submissions?q=ada&status=new&page=1
                meta:
                  total: 1
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 1
                  filters:
                    q: ada
                    status:
                      - new
                  summary: Showing 1 to 1 of 1 submission.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/submissions/{id}':
    get:
      tags:
        - 'Admin: submissions'
      summary: Get a submission
      description: Needs the role `support` or above.
      operationId: getSubmission
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 019d9099-3c00-7000-8a41-c09b7e6d3f12
        - name: locale
          in: query
          description: 'The locale of display texts, and of the numbers typed in values. The default is Accept-Language.'
          schema:
            type: string
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionDetailReply'
              example:
                data:
                  id: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: new
                  statusLabel: New
                  createdAt: '2026-04-15T10:00:02Z'
                  values:
                    name: Ada Lovelace
                    email: ada@example.com
                    message: Hello.
                    attachment: null
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: ada@example.com
                      display: ada@example.com
                    - name: message
                      step: message
                      label: Message
                      value: Hello.
                      display: Hello.
                  files: [ ]
                  spam: false
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    patch:
      tags:
        - 'Admin: submissions'
      summary: 'Change a submission''s status, note or values'
      description: Needs the role `operator` or above.
      operationId: updateSubmission
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 019d9099-3c00-7000-8a41-c09b7e6d3f12
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionPatch'
            example:
              status: approved
              note: Called back.
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionDetailReply'
              example:
                data:
                  id: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                  form: contact
                  version: 1
                  status: approved
                  statusLabel: Approved
                  createdAt: '2026-04-15T10:00:02Z'
                  values:
                    name: Ada Lovelace
                    email: ada@example.com
                    message: Hello.
                    attachment: null
                  summary:
                    - name: name
                      step: message
                      label: Name
                      value: Ada Lovelace
                      display: Ada Lovelace
                    - name: email
                      step: message
                      label: Email
                      value: ada@example.com
                      display: ada@example.com
                    - name: message
                      step: message
                      label: Message
                      value: Hello.
                      display: Hello.
                  files: [ ]
                  spam: false
                  note: Called back.
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`validation_failed` or `invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    delete:
      tags:
        - 'Admin: submissions'
      summary: Delete a submission for good
      description: Needs the role `admin` or above.
      operationId: deleteSubmission
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 019d9099-3c00-7000-8a41-c09b7e6d3f12
        - name: If-Match
          in: header
          description: 'An ETag from an earlier reply. If the resource has changed since, nothing is written.'
          schema:
            type: string
      responses:
        '204':
          description: 'Deleted, with its files, its draft, and its values in the log and in exports.'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '412':
          description: '`precondition_failed`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/files/{id}':
    get:
      tags:
        - 'Admin: submissions'
      summary: Download a submission's file
      description: Needs the role `support` or above.
      operationId: downloadSubmissionFile
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 019d9099-3c00-7000-8a41-c09b7e6d3f12
      responses:
        '200':
          description: The file.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/submissions/bulk':
    post:
      tags:
        - 'Admin: submissions'
      summary: Give many submissions one status
      description: Needs the role `operator` or above.
      operationId: changeStatuses
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BulkRequest'
            example:
              filter:
                status:
                  - new
              status: archived
              dryRun: true
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BulkResultReply'
              example:
                data:
                  count: 0
                  status: archived
                  dryRun: true
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  /v1/admin/audit-logs:
    get:
      tags:
        - 'Admin: audit'
      summary: List who changed what
      description: Needs the role `admin` or above.
      operationId: listAuditLogs
      parameters:
        - name: actor
          in: query
          description: A key's name or id.
          schema:
            type: string
        - name: action
          in: query
          schema:
            type: string
        - name: targetType
          in: query
          schema:
            type: string
          example: form
        - name: targetId
          in: query
          schema:
            type: string
        - name: paging
          in: query
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default) or createdAt.'
          schema:
            type: string
            default: '-createdAt'
        - name: from
          in: query
          schema:
            type: string
            format: date
        - name: to
          in: query
          description: Included.
          schema:
            type: string
            format: date
        - name: preset
          in: query
          schema:
            enum:
              - today
              - yesterday
              - tomorrow
              - thisWeek
              - thisMonth
              - thisQuarter
              - thisYear
              - lastWeek
              - lastMonth
              - lastQuarter
              - lastYear
              - nextWeek
              - nextMonth
              - nextQuarter
              - nextYear
              - last7Days
              - last14Days
              - last30Days
              - last3Months
              - last6Months
              - yearToDate
              - lastWeekToDate
              - lastMonthToDate
              - lastQuarterToDate
              - next7Days
              - next14Days
              - next30Days
              - next3Months
              - next6Months
              - allTime
            type: string
          example: last30Days
        - name: locale
          in: query
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
          schema:
            type: string
        - name: startDay
          in: query
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          schema:
            maximum: 6
            minimum: 0
            type: integer
            format: int32
        - name: timeZone
          in: query
          description: An IANA zone id. The default is UTC.
          schema:
            type: string
        - name: today
          in: query
          description: 'Without it, the clock''s date in the time zone.'
          schema:
            type: string
            format: date
        - name: fiscalYearStartMonth
          in: query
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          schema:
            maximum: 12
            minimum: 1
            type: integer
            format: int32
            default: 1
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditEntryPage'
              example:
                data:
                  - id: '1'
                    actor: admin
                    actorId: 66ebec5f-c8ff-386f-d952-786c6d696c79
                    action: form.published
                    targetType: form
                    targetId: contact
                    after:
                      version: 1
                    at: '2026-04-15T10:00:00Z'
                    traceId: …
                links:
                  first: /v1/admin/audit-logs?targetType=form&preset=last30Days&page=1
                  last: /v1/admin/audit-logs?targetType=form&preset=last30Days&page=1
                meta:
                  total: 1
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 1
                  filters:
                    targetType: form
                    preset: last30Days
                  summary: Showing 1 to 1 of 1 event.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/exports':
    post:
      tags:
        - 'Admin: exports'
      summary: Start an export as CSV or an Excel workbook
      description: Needs the role `operator` or above.
      operationId: startExport
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExportRequest'
            example:
              filter:
                preset: thisYear
      responses:
        '202':
          description: Queued.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExportReply'
              example:
                data:
                  id: 3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93
                  form: contact
                  status: queued
                  progress:
                    value: 0
                    min: 0
                    max: 1
                    indeterminate: true
                    percent: 0
                    complete: false
                    band: 0
                    color: '#ef4444'
                    text: In progress
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 1
                      valueText: In progress
                  createdAt: '2026-04-15T10:00:11Z'
                  expiresAt: '2026-04-16T10:00:11Z'
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/exports/{id}':
    get:
      tags:
        - 'Admin: exports'
      summary: Get an export's status and progress
      description: Needs the role `operator` or above.
      operationId: getExport
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExportReply'
              example:
                data:
                  id: 3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93
                  form: contact
                  status: done
                  progress:
                    value: 1
                    min: 0
                    max: 1
                    indeterminate: false
                    percent: 100
                    complete: true
                    band: 3
                    color: '#7af441'
                    text: 100%
                    aria:
                      role: progressbar
                      valueMin: 0
                      valueMax: 1
                      valueNow: 1
                      valueText: 100%
                  createdAt: '2026-04-15T10:00:11Z'
                  expiresAt: '2026-04-16T10:00:11Z'
                  url: /v1/admin/exports/3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93/file
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/exports/{id}/file':
    get:
      tags:
        - 'Admin: exports'
      summary: Download a finished export
      description: Needs the role `operator` or above.
      operationId: downloadExport
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93
      responses:
        '200':
          description: 'RFC 4180, in UTF-8 with a byte-order mark; or a workbook.'
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '410':
          description: '`gone`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/webhooks':
    post:
      tags:
        - 'Admin: delivery'
      summary: Have a form's new submissions posted to a URL
      description: Needs the role `admin` or above.
      operationId: createWebhook
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateWebhookRequest'
            example:
              url: https://example.com/hooks/formstate
        required: true
      responses:
        '201':
          description: 'The webhook, with its secret.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookReply'
              example:
                data:
                  id: 6c2e9f41-0b7d-4a35-9e18-d4a7c3b50f62
                  url: https://example.com/hooks/formstate
                  createdAt: '2026-04-15T10:00:01Z'
                  secret: whsec_…
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    get:
      tags:
        - 'Admin: delivery'
      summary: List a form's webhooks
      description: Needs the role `admin` or above.
      operationId: listWebhooks
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: paging
          in: query
          description: page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          description: From 1.
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          description: 1 to 100. The default is 20.
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default) or createdAt.'
          schema:
            type: string
            default: '-createdAt'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookPage'
              example:
                data:
                  - id: 6c2e9f41-0b7d-4a35-9e18-d4a7c3b50f62
                    url: https://example.com/hooks/formstate
                    createdAt: '2026-04-15T10:00:01Z'
                links:
                  first: /v1/admin/forms/contact/webhooks?page=1
                  last: /v1/admin/forms/contact/webhooks?page=1
                meta:
                  total: 1
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 1
                  filters: { }
                  summary: Showing 1 to 1 of 1 webhook.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/webhooks/{id}':
    delete:
      tags:
        - 'Admin: delivery'
      summary: Delete a webhook
      description: Needs the role `admin` or above.
      operationId: deleteWebhook
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 6c2e9f41-0b7d-4a35-9e18-d4a7c3b50f62
      responses:
        '204':
          description: 'Deleted, with what waited for it.'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/recipients':
    get:
      tags:
        - 'Admin: delivery'
      summary: Get who is mailed a form's new submissions
      description: Needs the role `admin` or above.
      operationId: getRecipients
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecipientsReply'
              example:
                data:
                  emails:
                    - desk@example.com
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    put:
      tags:
        - 'Admin: delivery'
      summary: Set who is mailed a form's new submissions
      description: Needs the role `admin` or above.
      operationId: setRecipients
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Recipients'
            example:
              emails:
                - desk@example.com
        required: true
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecipientsReply'
              example:
                data:
                  emails:
                    - desk@example.com
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/forms/{key}/deliveries':
    get:
      tags:
        - 'Admin: delivery'
      summary: List what was sent to a form's webhooks and recipients
      description: Needs the role `admin` or above.
      operationId: listDeliveries
      parameters:
        - name: key
          in: path
          required: true
          schema:
            type: string
          example: contact
        - name: status
          in: query
          schema:
            enum:
              - pending
              - delivered
              - failed
            type: string
        - name: submissionId
          in: query
          schema:
            type: string
        - name: paging
          in: query
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default) or createdAt.'
          schema:
            type: string
            default: '-createdAt'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryPage'
              example:
                data:
                  - id: '1'
                    submissionId: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                    channel: webhook
                    to: https://example.com/hooks/formstate
                    status: delivered
                    attempts: 1
                    createdAt: '2026-04-15T10:00:02Z'
                links:
                  first: /v1/admin/forms/contact/deliveries?page=1
                  last: /v1/admin/forms/contact/deliveries?page=1
                meta:
                  total: 1
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 1
                  filters: { }
                  summary: Showing 1 to 1 of 1 delivery.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/deliveries/{id}/retry':
    post:
      tags:
        - 'Admin: delivery'
      summary: Send a delivery again now
      description: Needs the role `admin` or above.
      operationId: retryDelivery
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: '1'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryReply'
              example:
                data:
                  id: '1'
                  submissionId: 019d9099-3c00-7000-8a41-c09b7e6d3f12
                  channel: webhook
                  to: https://example.com/hooks/formstate
                  status: pending
                  attempts: 1
                  createdAt: '2026-04-15T10:00:02Z'
                  nextAttemptAt: '2026-04-15T10:00:45Z'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  /v1/admin/me:
    get:
      tags:
        - 'Admin: keys'
      summary: Get the name and role of the key in use
      description: Needs the role `support` or above.
      operationId: getOwnKey
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessKeyReply'
              example:
                data:
                  id: 66ebec5f-c8ff-386f-d952-786c6d696c79
                  name: admin
                  role: admin
                  createdAt: '2026-04-15T10:00:00Z'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  /v1/admin/keys:
    get:
      tags:
        - 'Admin: keys'
      summary: List the keys that work
      description: Needs the role `admin` or above.
      operationId: listKeys
      parameters:
        - name: paging
          in: query
          description: page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
          schema:
            enum:
              - page
              - simple
              - cursor
            type: string
            default: page
        - name: page
          in: query
          description: From 1.
          schema:
            minimum: 1
            type: integer
            format: int32
        - name: perPage
          in: query
          description: 1 to 100. The default is 20.
          schema:
            maximum: 100
            minimum: 1
            type: integer
            format: int32
            default: 20
        - name: cursor
          in: query
          schema:
            type: string
        - name: sort
          in: query
          description: '-createdAt (the default) or createdAt.'
          schema:
            type: string
            default: '-createdAt'
      responses:
        '200':
          description: Success.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessKeyPage'
              example:
                data:
                  - id: 9b1c7a52-64de-4f0b-8c3a-7e2d5f901a46
                    name: Front desk
                    role: operator
                    createdAt: '2026-04-15T10:00:13Z'
                  - id: 66ebec5f-c8ff-386f-d952-786c6d696c79
                    name: admin
                    role: admin
                    createdAt: '2026-04-15T10:00:00Z'
                links:
                  first: /v1/admin/keys?page=1
                  last: /v1/admin/keys?page=1
                meta:
                  total: 2
                  page: 1
                  perPage: 20
                  lastPage: 1
                  from: 1
                  to: 2
                  filters: { }
                  summary: Showing 1 to 2 of 2 keys.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
    post:
      tags:
        - 'Admin: keys'
      summary: Make a key
      description: Needs the role `admin` or above.
      operationId: createKey
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateKeyRequest'
            example:
              name: Front desk
              role: operator
        required: true
      responses:
        '201':
          description: 'The key, with its secret.'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessKeyReply'
              example:
                data:
                  id: 9b1c7a52-64de-4f0b-8c3a-7e2d5f901a46
                  name: Front desk
                  role: operator
                  createdAt: '2026-04-15T10:00:13Z'
                  key: …
        '400':
          description: '`malformed_body`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '408':
          description: '`request_timeout`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '413':
          description: '`payload_too_large`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '415':
          description: '`unsupported_media_type`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '422':
          description: '`invalid_request`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
  '/v1/admin/keys/{id}':
    delete:
      tags:
        - 'Admin: keys'
      summary: Revoke a key
      description: Needs the role `admin` or above.
      operationId: revokeKey
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 9b1c7a52-64de-4f0b-8c3a-7e2d5f901a46
      responses:
        '204':
          description: Revoked.
        '401':
          description: '`unauthenticated`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '403':
          description: '`forbidden`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '404':
          description: '`not_found`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '409':
          description: '`conflict`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '429':
          description: '`rate_limited`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '500':
          description: '`internal_error`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
        '503':
          description: '`unavailable`'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
            application/json:
              schema:
                $ref: '#/components/schemas/ErrorEnvelope'
      security:
        - key: [ ]
components:
  schemas:
    AccessKey:
      required:
        - id
        - name
        - role
        - createdAt
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        role:
          enum:
            - support
            - operator
            - admin
          type: string
        createdAt:
          type: string
          format: date-time
        key:
          type:
            - 'null'
            - string
          description: 'The secret. It is given once, when the key is made.'
    AccessKeyPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/AccessKey'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    AccessKeyReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/AccessKey'
      description: Every successful reply.
    AuditEntry:
      required:
        - id
        - actor
        - actorId
        - action
        - targetType
        - targetId
        - at
        - traceId
      type: object
      properties:
        id:
          type: string
        actor:
          type: string
          description: The name of the key that acted.
        actorId:
          type: string
        action:
          type: string
          description: Such as form.published or submission.updated.
        targetType:
          type: string
          description: 'form, submission, export, key, webhook or delivery.'
        targetId:
          type: string
        before:
          type:
            - 'null'
            - object
          additionalProperties: { }
        after:
          type:
            - 'null'
            - object
          additionalProperties: { }
        at:
          type: string
          format: date-time
        traceId:
          type: string
        ip:
          type:
            - 'null'
            - string
    AuditEntryPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    BulkRequest:
      required:
        - status
      type: object
      properties:
        ids:
          type:
            - 'null'
            - array
          items:
            type: string
        filter:
          $ref: '#/components/schemas/SubmissionFilter'
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type: string
        expectedCount:
          type:
            - 'null'
            - integer
          description: 'Any other count is a conflict and changes nothing. With ids, the default is their number.'
          format: int32
        dryRun:
          type:
            - 'null'
            - boolean
          description: Only counts.
      description: A status for either the listed submissions or all that match a filter.
    BulkResult:
      required:
        - count
        - status
        - dryRun
      type: object
      properties:
        count:
          type: integer
          format: int32
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type: string
        dryRun:
          type: boolean
    BulkResultReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/BulkResult'
      description: Every successful reply.
    CalendarDay:
      required:
        - date
        - day
        - label
      type: object
      properties:
        date:
          type: string
          format: date
        day:
          type: integer
          format: int32
        label:
          type: string
          description: 'The whole date in words, for screen readers.'
        outside:
          type: boolean
          description: It belongs to a neighbouring month.
        today:
          type: boolean
        selected:
          type: boolean
          description: 'A picked day, or one of a range''s two ends.'
        disabled:
          type: boolean
          description: It can't be picked; see reason.
        unavailable:
          type: boolean
          description: 'It is one of unavailableDates, whatever its reason.'
        focused:
          type: boolean
          description: The grid's one tab stop.
        rangeStart:
          type: boolean
        rangeEnd:
          type: boolean
        rangeMiddle:
          type: boolean
        hoverPreview:
          type: boolean
          description: It lies between the range's start and the hovered day.
        hoverEnd:
          type: boolean
        firstInRow:
          type: boolean
        lastInRow:
          type: boolean
        reason:
          enum:
            - beforeMin
            - afterMax
            - unavailable
            - weekday
            - special
            - minRange
            - maxRange
            - contiguous
            - readonly
            - notAllowed
            - unreadable
          type:
            - 'null'
            - string
        special:
          type:
            - 'null'
            - array
          items:
            type: string
          description: Its categories in specialDays.
        tooltip:
          type:
            - 'null'
            - string
      description: One cell. Its flags are written only when true.
    CalendarGrid:
      required:
        - locale
        - direction
        - startDay
        - today
        - selection
        - weekdays
        - months
        - navigation
        - inputs
        - inputHint
        - displays
      type: object
      properties:
        locale:
          type: string
        direction:
          type: string
          description: ltr or rtl.
        startDay:
          type: integer
          format: int32
        today:
          type: string
          format: date
        selection:
          $ref: '#/components/schemas/CalendarSelection'
        weekdays:
          type: array
          items:
            $ref: '#/components/schemas/Weekday'
          description: 'The column headings, in order.'
        months:
          type: array
          items:
            $ref: '#/components/schemas/CalendarMonth'
        navigation:
          $ref: '#/components/schemas/CalendarNavigation'
        inputs:
          $ref: '#/components/schemas/CalendarInputs'
        inputHint:
          type: string
          description: 'The locale''s pattern for a placeholder, such as TT.MM.JJJJ.'
        displays:
          $ref: '#/components/schemas/CalendarInputs'
      description: All that a front end needs to draw a calendar.
    CalendarGridReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/CalendarGrid'
      description: Every successful reply.
    CalendarInputs:
      type: object
      properties:
        date:
          type:
            - 'null'
            - string
        start:
          type:
            - 'null'
            - string
        end:
          type:
            - 'null'
            - string
      description: The selection as text. It is empty in multiple mode.
    CalendarMonth:
      required:
        - month
        - name
        - label
        - weeks
      type: object
      properties:
        month:
          pattern: '^[0-9]{4}-[0-9]{2}$'
          type: string
        name:
          type: string
        label:
          type: string
        weeks:
          type: array
          items:
            $ref: '#/components/schemas/CalendarWeek'
    CalendarMutation:
      required:
        - state
      type: object
      properties:
        state:
          $ref: '#/components/schemas/CalendarState'
        operations:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/CalendarOperation'
          description: They run in order.
    CalendarNavigation:
      required:
        - months
        - years
      type: object
      properties:
        previous:
          pattern: '^[0-9]{4}-[0-9]{2}$'
          type:
            - 'null'
            - string
          description: The month that previous leads to; absent where it is refused.
        next:
          pattern: '^[0-9]{4}-[0-9]{2}$'
          type:
            - 'null'
            - string
          description: The month that next leads to; absent where it is refused.
        months:
          type: array
          items:
            $ref: '#/components/schemas/MonthChoice'
        years:
          type: array
          items:
            type: integer
            format: int32
    CalendarOperation:
      required:
        - op
      type: object
      properties:
        op:
          enum:
            - select
            - clear
            - preset
            - next
            - previous
            - today
            - goTo
            - key
            - type
          type: string
        date:
          type:
            - 'null'
            - string
          description: For select.
          format: date
        preset:
          enum:
            - today
            - yesterday
            - tomorrow
            - thisWeek
            - thisMonth
            - thisQuarter
            - thisYear
            - lastWeek
            - lastMonth
            - lastQuarter
            - lastYear
            - nextWeek
            - nextMonth
            - nextQuarter
            - nextYear
            - last7Days
            - last14Days
            - last30Days
            - last3Months
            - last6Months
            - yearToDate
            - lastWeekToDate
            - lastMonthToDate
            - lastQuarterToDate
            - next7Days
            - next14Days
            - next30Days
            - next3Months
            - next6Months
            - allTime
          type:
            - 'null'
            - string
          description: For preset.
        month:
          pattern: '^[0-9]{4}-[0-9]{2}$'
          type:
            - 'null'
            - string
          description: For goTo.
        key:
          type:
            - 'null'
            - string
          description: 'For key: an arrow, Home, End, PageUp, PageDown, Enter or a space, as KeyboardEvent.key names it.'
        shift:
          type:
            - 'null'
            - boolean
          description: 'For key: PageUp and PageDown move by a year.'
        text:
          type:
            - 'null'
            - string
          description: 'For type: a date, year first or as the locale writes it. Empty text clears the part.'
        part:
          enum:
            - date
            - start
            - end
          type:
            - 'null'
            - string
          description: 'For type: the input that was typed in. The default is date.'
    CalendarResult:
      required:
        - op
        - applied
      type: object
      properties:
        op:
          enum:
            - select
            - clear
            - preset
            - next
            - previous
            - today
            - goTo
            - key
            - type
          type: string
        applied:
          type: boolean
          description: 'False where the widget''s rules refused it, and nothing changed.'
        reason:
          enum:
            - beforeMin
            - afterMax
            - unavailable
            - weekday
            - special
            - minRange
            - maxRange
            - contiguous
            - readonly
            - notAllowed
            - unreadable
          type:
            - 'null'
            - string
    CalendarSelection:
      type: object
      properties:
        date:
          type:
            - 'null'
            - string
          format: date
        dates:
          type:
            - 'null'
            - array
          items:
            type: string
            format: date
        start:
          type:
            - 'null'
            - string
          format: date
        end:
          type:
            - 'null'
            - string
          format: date
      description: 'A date (single), dates (multiple), or a start and/or an end (range).'
    CalendarState:
      type: object
      properties:
        mode:
          enum:
            - single
            - multiple
            - range
          type:
            - 'null'
            - string
          description: The default is single.
          x-default: single
        selection:
          $ref: '#/components/schemas/CalendarSelection'
        preset:
          enum:
            - today
            - yesterday
            - tomorrow
            - thisWeek
            - thisMonth
            - thisQuarter
            - thisYear
            - lastWeek
            - lastMonth
            - lastQuarter
            - lastYear
            - nextWeek
            - nextMonth
            - nextQuarter
            - nextYear
            - last7Days
            - last14Days
            - last30Days
            - last3Months
            - last6Months
            - yearToDate
            - lastWeekToDate
            - lastMonthToDate
            - lastQuarterToDate
            - next7Days
            - next14Days
            - next30Days
            - next3Months
            - next6Months
            - allTime
          type:
            - 'null'
            - string
          description: The preset that made the selection. It is dropped when the selection changes in another way.
        month:
          pattern: '^[0-9]{4}-[0-9]{2}$'
          type:
            - 'null'
            - string
          description: The first month shown.
        months:
          minimum: 1
          type:
            - 'null'
            - integer
          description: How many months are shown. The default is 1.
          format: int32
          x-default: 1
        openTo:
          type:
            - 'null'
            - string
          description: Where the calendar opens without a month or a selection.
          format: date
        forceOpenTo:
          type:
            - 'null'
            - boolean
          description: Opens at openTo even with a selection.
        min:
          type:
            - 'null'
            - string
          format: date
        max:
          type:
            - 'null'
            - string
          format: date
        unavailableDates:
          type:
            - 'null'
            - array
          items:
            type: string
            format: date
        disabledWeekdays:
          type:
            - 'null'
            - array
          items:
            type: integer
            format: int32
          description: 0 (Sunday) to 6 (Saturday).
        minRange:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        maxRange:
          type:
            - 'null'
            - integer
          description: 'At least 1 when it counts days, and at least 0 when it counts nights.'
          format: int32
        rangeUnit:
          enum:
            - days
            - nights
          type:
            - 'null'
            - string
          description: The 1st to the 3rd is 3 days (the default) or 2 nights.
          x-default: days
        contiguous:
          type:
            - 'null'
            - boolean
          description: A range may not cross a day that can't be picked.
        specialDays:
          type:
            - 'null'
            - object
          additionalProperties:
            type: array
            items:
              type: string
              format: date
          description: Dates by category.
        recurringDays:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/RecurringDays'
          description: Rules that add their days to categories.
        holidays:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'Regions such as US or DE-BY, whose public holidays join the category holiday.'
        specialDisabled:
          type:
            - 'null'
            - array
          items:
            type: string
          description: The categories whose days can't be picked.
        specialTooltips:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: Text by category. A day gets that of the first key that it has.
        fixedWeeks:
          type:
            - 'null'
            - boolean
          description: Six rows in every month.
        equalWeeks:
          type:
            - 'null'
            - boolean
          description: As many rows as the tallest month shown.
        weekNumberFrom:
          enum:
            - firstDay
            - thursday
          type:
            - 'null'
            - string
          description: The cell whose ISO week numbers a row. The default is firstDay.
          x-default: firstDay
        yearsRange:
          type:
            - 'null'
            - array
          items:
            type: integer
            format: int32
          description: 'The first and last year to offer; within ±100, offsets from today''s year. The default is -10, 10.'
        allowNavigation:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        readonly:
          type:
            - 'null'
            - boolean
        focused:
          type:
            - 'null'
            - string
          format: date
        hovered:
          type:
            - 'null'
            - string
          description: 'The day under the pointer, which previews a range that has only a start.'
          format: date
        separator:
          maxLength: 8
          type:
            - 'null'
            - string
          description: Joins the parts of the dates in inputs. The default is "-".
          x-default: '-'
        locale:
          type:
            - 'null'
            - string
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
        startDay:
          maximum: 6
          minimum: 0
          type:
            - 'null'
            - integer
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          format: int32
        timeZone:
          type:
            - 'null'
            - string
          description: An IANA zone id. The default is UTC.
        today:
          type:
            - 'null'
            - string
          description: 'Without it, the clock''s date in the time zone.'
          format: date
        fiscalYearStartMonth:
          maximum: 12
          minimum: 1
          type:
            - 'null'
            - integer
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          format: int32
          x-default: 1
      description: A calendar's settings and selection. The client holds it between calls.
    CalendarUpdate:
      required:
        - state
        - results
        - grid
      type: object
      properties:
        state:
          $ref: '#/components/schemas/CalendarState'
        results:
          type: array
          items:
            $ref: '#/components/schemas/CalendarResult'
        grid:
          $ref: '#/components/schemas/CalendarGrid'
    CalendarUpdateReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/CalendarUpdate'
      description: Every successful reply.
    CalendarWeek:
      required:
        - isoWeek
        - isoYear
        - days
      type: object
      properties:
        isoWeek:
          type: integer
          format: int32
        isoYear:
          type: integer
          format: int32
        days:
          type: array
          items:
            $ref: '#/components/schemas/CalendarDay'
    CreateKeyRequest:
      required:
        - name
        - role
      type: object
      properties:
        name:
          type: string
          description: Who holds it. The audit log shows this as the actor.
        role:
          enum:
            - support
            - operator
            - admin
          type: string
    CreateWebhookRequest:
      required:
        - url
      type: object
      properties:
        url:
          type: string
          description: 'An http or https address, which gets a POST for each new submission.'
    DateRange:
      required:
        - preset
        - label
        - hasStart
        - hasEnd
      type: object
      properties:
        preset:
          type: string
          description: 'The preset''s key, or "custom".'
        label:
          type: string
        start:
          type:
            - 'null'
            - string
          format: date
        end:
          type:
            - 'null'
            - string
          format: date
        hasStart:
          type: boolean
        hasEnd:
          type: boolean
        days:
          type:
            - 'null'
            - integer
          format: int32
        startInstant:
          type:
            - 'null'
            - string
          description: The first moment of the start in the time zone.
          format: date-time
        endInstant:
          type:
            - 'null'
            - string
          description: 'The first moment of the day after the end, so it is not part of the range.'
          format: date-time
        previous:
          $ref: '#/components/schemas/PreviousRange'
        dates:
          type:
            - 'null'
            - array
          items:
            type: string
            format: date
      description: A range of days. Both dates are included.
    DateRangeListReply:
      required:
        - data
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/DateRange'
      description: Every successful reply.
    DateRangeReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/DateRange'
      description: Every successful reply.
    Delivery:
      required:
        - id
        - submissionId
        - channel
        - to
        - status
        - attempts
        - createdAt
      type: object
      properties:
        id:
          type: string
        submissionId:
          type: string
        channel:
          enum:
            - webhook
            - email
          type: string
        to:
          type: string
          description: 'The webhook''s URL, or the e-mail address.'
        status:
          enum:
            - pending
            - delivered
            - failed
          type: string
        attempts:
          type: integer
          format: int32
        lastError:
          type:
            - 'null'
            - string
          description: Why the last attempt failed.
        createdAt:
          type: string
          format: date-time
        nextAttemptAt:
          type:
            - 'null'
            - string
          description: While it is pending.
          format: date-time
      description: One submission on its way to one webhook or recipient.
    DeliveryPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/Delivery'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    DeliveryReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Delivery'
      description: Every successful reply.
    Draft:
      required:
        - id
        - form
        - version
        - status
        - step
        - progress
        - values
        - displays
        - hiddenFields
        - hiddenSteps
        - summary
        - expiresAt
      type: object
      properties:
        id:
          type: string
        token:
          type:
            - 'null'
            - string
          description: 'Given once, when the draft is made. Send it as Draft-Token.'
        form:
          type: string
        version:
          type: integer
          format: int32
        status:
          enum:
            - editing
            - confirming
            - submitted
          type: string
        step:
          $ref: '#/components/schemas/DraftStep'
        progress:
          $ref: '#/components/schemas/ProgressView'
        values:
          type: object
          additionalProperties: { }
          description: 'As typed, valid or not. Calculated values are the server''s.'
        displays:
          type: object
          additionalProperties:
            type: string
          description: 'The text of each calculated value, by its path, for a person to read.'
        hiddenFields:
          type: array
          items:
            type: string
          description: The paths of the fields that visibleWhen hides at present.
        hiddenSteps:
          type: array
          items:
            type: string
          description: The keys of the steps that are passed over at present.
        summary:
          type: array
          items:
            $ref: '#/components/schemas/SummaryEntry'
        expiresAt:
          type: string
          format: date-time
        submissionId:
          type:
            - 'null'
            - string
      description: 'A form that is being filled in, step by step.'
    DraftBack:
      type: object
      properties:
        step:
          type:
            - 'null'
            - string
          description: The key of an earlier step. The default is the previous one.
    DraftReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Draft'
      description: Every successful reply.
    DraftStep:
      required:
        - key
        - title
        - index
        - count
        - text
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        index:
          type: integer
          description: From 0.
          format: int32
        count:
          type: integer
          format: int32
        text:
          type: string
          description: '"Step 2 of 3: Stay".'
      description: 'Hidden steps do not count. Confirming counts as the last step, with the key "confirm".'
    DraftValues:
      type: object
      properties:
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: 'A JSON merge patch: null removes a value, and a list replaces a list. A key such as rooms.1.beds changes one cell.'
    DroppedRecipient:
      type: object
      properties:
        email:
          type:
            - 'null'
            - string
        waiting:
          type:
            - 'null'
            - integer
          description: 'The mails that were still waiting, and are now never sent.'
          format: int32
        ended:
          type:
            - 'null'
            - integer
          description: 'The deliveries that had ended, and are no longer listed.'
          format: int32
      description: 'A recipient that was removed, with what was dropped along with it.'
    ErrorEnvelope:
      examples:
        - type: urn:formstate:error:validation_failed
          title: Validation failed
          status: 422
          code: validation_failed
          message: Check the 1 field marked below.
          errors:
            price:
              - Enter a price of 0 or more.
          violations:
            - path: price
              rule: min
              params:
                - '0'
              message: Enter a price of 0 or more.
              hint: Enter 0 or more.
              label: price
              htmlName: price
              inputId: price
              errorId: price-error
          traceId: …
      required:
        - type
        - title
        - status
        - code
        - message
        - errors
        - violations
        - traceId
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
          format: int32
        code:
          type: string
          description: 'What went wrong, for programs: invalid_request, validation_failed, not_found and so on.'
        message:
          type: string
          description: 'What went wrong, for people.'
        errors:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: Messages by dotted path. Empty when no field is at fault.
        violations:
          type: array
          items:
            $ref: '#/components/schemas/Violation'
          description: The same faults in form order.
        truncated:
          type: boolean
          description: There were more faults than are listed.
        traceId:
          type: string
          description: Finds this failure in the server's log.
      description: 'Every failure: RFC 9457 problem details, with the members that Laravel-style clients read.'
    EvaluateFormRequest:
      type: object
      properties:
        version:
          type:
            - 'null'
            - integer
          description: An earlier version. The default is the current one.
          format: int32
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: 'The form''s data, valid or not.'
        locale:
          type:
            - 'null'
            - string
          description: 'The locale of texts, and of the numbers typed in values. The default is Accept-Language.'
        today:
          type:
            - 'null'
            - string
          description: 'What "today" means in the form. The default is the clock, in the form''s time zone.'
          format: date
    EvaluateRequest:
      required:
        - definition
      type: object
      properties:
        definition:
          $ref: '#/components/schemas/FormDefinition'
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: 'The form''s data, valid or not.'
        locale:
          type:
            - 'null'
            - string
          description: 'The locale of texts, and of the numbers typed in values. The default is Accept-Language.'
        today:
          type:
            - 'null'
            - string
          description: 'What "today" means in the form. The default is the clock, in the form''s time zone.'
          format: date
    Evaluation:
      required:
        - valid
        - values
        - hiddenFields
        - hiddenSteps
        - violations
        - summary
      type: object
      properties:
        valid:
          type: boolean
        values:
          type: object
          additionalProperties: { }
          description: 'What a submission would store, with calculated values. One that can''t be read stays as sent.'
        hiddenFields:
          type: array
          items:
            type: string
          description: 'The paths of the fields that are hidden, by their own condition or their step''s.'
        hiddenSteps:
          type: array
          items:
            type: string
          description: 'The keys of the steps that are hidden, or have nothing visible.'
        violations:
          type: array
          items:
            $ref: '#/components/schemas/Violation'
        truncated:
          type:
            - 'null'
            - boolean
          description: There were more violations than are listed.
        summary:
          type: array
          items:
            $ref: '#/components/schemas/SummaryEntry'
        displays:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'The text of each calculated value, by its path.'
        form:
          $ref: '#/components/schemas/FormView'
      description: What a form makes of some values.
    EvaluationReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Evaluation'
      description: Every successful reply.
    Export:
      required:
        - id
        - form
        - status
        - progress
        - createdAt
        - expiresAt
      type: object
      properties:
        id:
          type: string
        form:
          type: string
        status:
          enum:
            - queued
            - running
            - done
            - failed
          type: string
        progress:
          $ref: '#/components/schemas/ProgressView'
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
        url:
          type:
            - 'null'
            - string
          description: 'The route of the file, once it is done.'
    ExportReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Export'
      description: Every successful reply.
    ExportRequest:
      type: object
      properties:
        filter:
          $ref: '#/components/schemas/SubmissionFilter'
        format:
          enum:
            - csv
            - xlsx
          type:
            - 'null'
            - string
          description: The default is csv.
        delimiter:
          type:
            - 'null'
            - string
          description: 'For csv: a comma (the default), a semicolon or a tab.'
        labels:
          type:
            - 'null'
            - boolean
          description: 'Labels in place of the names of fields, the values of options and the ids of files.'
    FieldCondition:
      type: object
      properties:
        field:
          type:
            - 'null'
            - string
          description: 'A field of the same row, or of a row or form around it.'
        in:
          type:
            - 'null'
            - array
          items:
            description: Any JSON value.
          description: That field must have one of these values.
        logic:
          description: JSON Logic whose result must be truthy.
      description: 'A field or step is shown, checked and stored only while this holds. It has field and in, or logic.'
    FieldDefinition:
      required:
        - type
      type: object
      properties:
        name:
          type:
            - 'null'
            - string
          description: 'A dotted path in the form''s data, or in a row of its repeater. Only content needs none.'
        type:
          enum:
            - text
            - textarea
            - email
            - url
            - tel
            - hidden
            - number
            - checkbox
            - select
            - multiselect
            - date
            - dates
            - dateRange
            - slider
            - repeater
            - keyValue
            - file
            - radio
            - time
            - month
            - files
            - content
            - password
          type: string
        label:
          maxLength: 2000
          type:
            - 'null'
            - string
          description: The default is the name in words.
        help:
          type:
            - 'null'
            - string
        markdown:
          type:
            - 'null'
            - string
          description: 'Text with emphasis, headings, lists and links. It is all that a content field shows.'
        placeholder:
          type:
            - 'null'
            - string
        prefix:
          type:
            - 'null'
            - string
          description: 'Stands before the input, as a currency''s sign does.'
        suffix:
          type:
            - 'null'
            - string
          description: 'Stands after the input, as a unit does.'
        inputMode:
          type:
            - 'null'
            - string
          description: The input's inputmode attribute. The default follows from the type and the rules.
        readonly:
          type:
            - 'null'
            - boolean
          description: 'Drawn so. If the field has a default, that is stored whatever is sent.'
        required:
          type:
            - 'null'
            - boolean
          description: Short for the rule required.
        calculate:
          description: 'JSON Logic that gives the field''s value, whatever is sent.'
        group:
          type:
            - 'null'
            - string
          description: A heading for neighbouring fields that belong together.
        autocomplete:
          type:
            - 'null'
            - string
          description: The input's autocomplete attribute.
        rules:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'Laravel''s rules, beyond those that the type implies.'
        messages:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'Your own texts, by rule.'
        default:
          description: The starting value.
        visibleWhen:
          $ref: '#/components/schemas/FieldCondition'
        options:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/FieldOption'
          description: 'For select, radio and multiselect. A bare value stands for an option.'
        calendar:
          $ref: '#/components/schemas/CalendarState'
        minOffsetDays:
          maximum: 365000
          minimum: -365000
          type:
            - 'null'
            - integer
          description: 'The first day that can be picked, counted from today.'
          format: int32
        maxOffsetDays:
          maximum: 365000
          minimum: -365000
          type:
            - 'null'
            - integer
          description: 'The last day that can be picked, counted from today.'
          format: int32
        slider:
          $ref: '#/components/schemas/SliderState'
        repeater:
          $ref: '#/components/schemas/RepeaterDefinition'
        keyValue:
          $ref: '#/components/schemas/KeyValueSettings'
        maxFiles:
          maximum: 1000
          minimum: 1
          type:
            - 'null'
            - integer
          description: For files. The default is 10.
          format: int32
          x-default: 10
        rowLabel:
          type:
            - 'null'
            - string
          description: 'For repeater and keyValue: what one row is called.'
        addLabel:
          type:
            - 'null'
            - string
          description: 'For repeater and keyValue: the text of the button that adds a row.'
        keyLabel:
          type:
            - 'null'
            - string
          description: For keyValue.
        valueLabel:
          type:
            - 'null'
            - string
          description: For keyValue.
        fields:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/FieldDefinition'
          description: 'For repeater: the fields of a row.'
    FieldOption:
      required:
        - value
      type: object
      properties:
        value:
          description: 'A string, number or boolean.'
        label:
          type:
            - 'null'
            - string
    FieldView:
      required:
        - name
        - type
        - label
        - rules
        - required
        - inputId
        - htmlName
        - errorId
      type: object
      properties:
        name:
          type: string
        type:
          enum:
            - text
            - textarea
            - email
            - url
            - tel
            - hidden
            - number
            - checkbox
            - select
            - multiselect
            - date
            - dates
            - dateRange
            - slider
            - repeater
            - keyValue
            - file
            - radio
            - time
            - month
            - files
            - content
            - password
          type: string
        label:
          type: string
        help:
          type:
            - 'null'
            - string
        html:
          type:
            - 'null'
            - string
          description: 'The field''s markdown. It holds no script, image or markup of the author''s.'
        placeholder:
          type:
            - 'null'
            - string
        prefix:
          type:
            - 'null'
            - string
        suffix:
          type:
            - 'null'
            - string
        readonly:
          type:
            - 'null'
            - boolean
          description: True also where the value is calculated.
        calculate:
          description: Any JSON value.
        rowLabel:
          type:
            - 'null'
            - string
        addLabel:
          type:
            - 'null'
            - string
        keyLabel:
          type:
            - 'null'
            - string
        valueLabel:
          type:
            - 'null'
            - string
        maxFiles:
          type:
            - 'null'
            - integer
          description: For files.
          format: int32
        group:
          type:
            - 'null'
            - string
        rules:
          type: array
          items:
            type: string
        required:
          type: boolean
        inputId:
          type: string
        htmlName:
          type: string
        helpId:
          type:
            - 'null'
            - string
          description: Given where there is help.
        errorId:
          type: string
        autocomplete:
          type:
            - 'null'
            - string
        inputMode:
          type:
            - 'null'
            - string
        default:
          description: Any JSON value.
        visibleWhen:
          $ref: '#/components/schemas/FieldCondition'
        options:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/FieldOption'
        accept:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'For file: media types or extensions, as the input''s accept attribute takes them.'
        maxBytes:
          type:
            - 'null'
            - integer
          description: For file.
          format: int64
        state:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: 'The starting state of a calendar, slider or repeater, ready for its routes. A keyValue field has a repeater''s.'
        fields:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/FieldView'
      description: 'A field with its names and ids. Inside a repeater, they hold __id__ in place of each row''s id.'
    FormDefinition:
      required:
        - title
        - steps
      type: object
      properties:
        key:
          type:
            - 'null'
            - string
          description: 'Set by the server. It may be sent back, and changes nothing.'
        version:
          type:
            - 'null'
            - integer
          description: 'Set by the server. It may be sent back, and changes nothing.'
          format: int32
        publishedAt:
          type:
            - 'null'
            - string
          description: 'Set by the server. It may be sent back, and changes nothing.'
          format: date-time
        title:
          maxLength: 2000
          type: string
        successMessage:
          maxLength: 2000
          type:
            - 'null'
            - string
        redirectUrl:
          type:
            - 'null'
            - string
          description: Where a browser's plain form post leads once it is stored.
        timeZone:
          type:
            - 'null'
            - string
          description: The zone of "today" in this form. The default is UTC.
        closed:
          type:
            - 'null'
            - boolean
          description: 'A closed form takes no submissions, new drafts or uploads.'
        language:
          type:
            - 'null'
            - string
          description: The language of the form's own texts. The default is en.
        translations:
          type:
            - 'null'
            - object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: 'By language, and then by the form''s own text.'
        confirm:
          type:
            - 'null'
            - boolean
          description: 'With false, a draft is submitted from its last step. The default is true.'
          x-default: true
        honeypot:
          type:
            - 'null'
            - string
          description: 'The name of a decoy input, which people leave empty and programs fill in.'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/StepDefinition'
      description: A form. It drives the widgets and guards the submissions.
    FormDefinitionReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/FormDefinition'
      description: Every successful reply.
    FormRow:
      required:
        - key
        - title
        - version
        - closed
        - publishedAt
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        version:
          type: integer
          format: int32
        closed:
          type: boolean
        publishedAt:
          type: string
          format: date-time
    FormRowPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/FormRow'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    FormView:
      required:
        - key
        - version
        - title
        - successMessage
        - timeZone
        - closed
        - language
        - languages
        - confirm
        - steps
      type: object
      properties:
        key:
          type: string
        version:
          type: integer
          format: int32
        title:
          type: string
        successMessage:
          type: string
        redirectUrl:
          type:
            - 'null'
            - string
        timeZone:
          type: string
        closed:
          type: boolean
        language:
          type: string
          description: The language that these texts are in.
        languages:
          type: array
          items:
            type: string
          description: 'The form''s own language, and those that it is translated into.'
        confirm:
          type: boolean
          description: Whether its drafts end with a step that confirms the answers.
        honeypot:
          type:
            - 'null'
            - string
          description: The name of a decoy input.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/StepView'
      description: A form as a front end needs it.
    FormViewReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/FormView'
      description: Every successful reply.
    Generator:
      required:
        - type
      type: object
      properties:
        type:
          enum:
            - random
            - uuid
            - sequence
          type: string
        prefix:
          maxLength: 200
          type:
            - 'null'
            - string
        length:
          maximum: 64
          minimum: 1
          type:
            - 'null'
            - integer
          description: 'For random: how many of A-Z and 0-9 follow the prefix. The default is 8.'
          format: int32
          x-default: 8
        start:
          type:
            - 'null'
            - integer
          description: 'For sequence: the first number. The default is 1.'
          format: int64
          x-default: 1
    Health:
      required:
        - status
      type: object
      properties:
        status:
          type: string
      description: The answer of a health check.
    HealthReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Health'
      description: Every successful reply.
    KeyValueRequest:
      type: object
      properties:
        rows:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/KeyValueRow'
        entries:
          type:
            - 'null'
            - object
          additionalProperties: { }
        minRows:
          minimum: 0
          type:
            - 'null'
            - integer
          description: Blank rows are added up to this. The default is 1.
          format: int32
          x-default: 1
        maxRows:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        allowEmptyValues:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        preventDuplicateKeys:
          type:
            - 'null'
            - boolean
          description: 'The default is true. Without it, a key''s last value stands.'
          x-default: true
      description: 'Rows as they are edited, or entries as they were saved.'
    KeyValueRow:
      type: object
      properties:
        id:
          type:
            - 'null'
            - string
          description: Made by the server where it is left out.
        key:
          type:
            - 'null'
            - string
        value:
          description: Any JSON value.
    KeyValueSettings:
      type: object
      properties:
        minRows:
          minimum: 0
          type:
            - 'null'
            - integer
          description: Blank rows are added up to this. The default is 1.
          format: int32
          x-default: 1
        maxRows:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        allowEmptyValues:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        preventDuplicateKeys:
          type:
            - 'null'
            - boolean
          description: 'The default is true. Without it, a key''s last value stands.'
          x-default: true
    KeyValueView:
      required:
        - rows
        - entries
      type: object
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/KeyValueRow'
        entries:
          type: object
          additionalProperties: { }
          description: 'For saving: keys trimmed, and blank rows left out.'
    KeyValueViewReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/KeyValueView'
      description: Every successful reply.
    MonthChoice:
      required:
        - value
        - name
      type: object
      properties:
        value:
          type: integer
          format: int32
        name:
          type: string
    MountRepeaterRequest:
      type: object
      properties:
        values:
          type:
            - 'null'
            - array
          items:
            type: object
            additionalProperties: { }
          description: 'Stored rows to edit, in place of blank ones.'
        count:
          minimum: 0
          type:
            - 'null'
            - integer
          description: How many blank rows it starts with. The default is the larger of 1 and minItems.
          format: int32
        template:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: The values of a new row.
        generators:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/Generator'
          description: 'The fields that get a fresh value on mount, add and duplicate.'
        minItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        maxItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        addable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        deletable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        duplicable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        reorderable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        children:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/RepeaterDefinition'
          description: 'Nested repeaters by field name, to four levels.'
    PageLinks:
      required:
        - first
      type: object
      properties:
        first:
          type: string
        prev:
          type:
            - 'null'
            - string
        next:
          type:
            - 'null'
            - string
        last:
          type:
            - 'null'
            - string
      description: Relative addresses that keep every filter. One that leads nowhere is left out.
    PageMeta:
      required:
        - perPage
        - filters
        - summary
      type: object
      properties:
        total:
          type:
            - 'null'
            - integer
          format: int32
        page:
          type:
            - 'null'
            - integer
          format: int32
        perPage:
          type: integer
          format: int32
        lastPage:
          type:
            - 'null'
            - integer
          format: int32
        from:
          type:
            - 'null'
            - integer
          description: 'The position of the first row shown, from 1.'
          format: int64
        to:
          type:
            - 'null'
            - integer
          format: int64
        nextCursor:
          type:
            - 'null'
            - string
        filters:
          type: object
          additionalProperties: { }
          description: The filters that were applied.
        summary:
          type: string
          description: A sentence for screen readers.
    PageTexts:
      required:
        - language
        - direction
        - texts
      type: object
      properties:
        language:
          type: string
          description: The language that they are in. It is en where the locale's own is not offered.
        direction:
          type: string
          description: ltr or rtl.
        texts:
          type: object
          additionalProperties:
            type: string
          description: 'By key. {0}, {1} and so on stand for values.'
      description: 'The words of a form''s buttons, widgets and notices.'
    PageTextsReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/PageTexts'
      description: Every successful reply.
    Pip:
      required:
        - percent
        - value
        - type
      type: object
      properties:
        percent:
          type: number
          format: decimal
        value:
          type: number
          format: decimal
        type:
          enum:
            - large
            - small
            - marker
          type: string
        label:
          type:
            - 'null'
            - string
          description: Markers have none.
    PipSettings:
      required:
        - mode
      type: object
      properties:
        mode:
          enum:
            - range
            - steps
            - positions
            - count
            - values
          type: string
        values:
          type:
            - 'null'
            - array
          items:
            type: number
            format: double
          description: 'For values mode; in positions mode, percents.'
        count:
          minimum: 2
          type:
            - 'null'
            - integer
          description: 'For count mode: that many even pips, both ends included.'
          format: int32
        density:
          exclusiveMinimum: 0
          type:
            - 'null'
            - number
          description: About how many percent lie between markers. The default is 10.
          format: decimal
          x-default: 10
        stepped:
          type:
            - 'null'
            - boolean
          description: Moves each pip to its nearest step.
    PreviousRange:
      required:
        - start
        - end
      type: object
      properties:
        start:
          type: string
          format: date
        end:
          type: string
          format: date
    ProgressAria:
      required:
        - role
        - valueMin
        - valueMax
        - valueText
      type: object
      properties:
        role:
          type: string
        valueMin:
          type: number
          format: decimal
        valueMax:
          type: number
          format: decimal
        valueNow:
          type:
            - 'null'
            - number
          description: Absent while indeterminate.
          format: decimal
        valueText:
          type: string
    ProgressRequest:
      type: object
      properties:
        value:
          type:
            - 'null'
            - number
          description: How much is done. The default is 0.
          format: decimal
          x-default: 0
        buffer:
          type:
            - 'null'
            - number
          description: How much is loaded ahead of the value.
          format: decimal
        indeterminate:
          type:
            - 'null'
            - boolean
        min:
          type:
            - 'null'
            - number
          description: The default is 0.
          format: decimal
          x-default: 0
        max:
          type:
            - 'null'
            - number
          description: The default is 100.
          format: decimal
          x-default: 100
        thresholds:
          type:
            - 'null'
            - array
          items:
            type: number
            format: double
          description: 'The percents at which the band goes up. The default is 25, 50, 75.'
        elapsedSeconds:
          minimum: 0
          type:
            - 'null'
            - number
          description: 'The time spent so far, from which the remaining time is estimated.'
          format: decimal
        unit:
          enum:
            - bytes
          type:
            - 'null'
            - string
          description: What the numbers count. It adds a detail text.
        locale:
          type:
            - 'null'
            - string
    ProgressView:
      required:
        - value
        - min
        - max
        - indeterminate
        - percent
        - complete
        - band
        - color
        - text
        - aria
      type: object
      properties:
        value:
          type: number
          format: decimal
        buffer:
          type:
            - 'null'
            - number
          format: decimal
        min:
          type: number
          format: decimal
        max:
          type: number
          format: decimal
        indeterminate:
          type: boolean
        percent:
          type: number
          description: '0 to 100, to two decimals. It is 100 only at max.'
          format: decimal
        bufferPercent:
          type:
            - 'null'
            - number
          format: decimal
        complete:
          type: boolean
        band:
          type: integer
          description: How many thresholds the percent has reached.
          format: int32
        color:
          type: string
          description: 'From red through yellow to green, as #rrggbb.'
        text:
          type: string
        detail:
          type:
            - 'null'
            - string
          description: 'With a unit: "2.4 MB of 5.3 MB".'
        remainingSeconds:
          type:
            - 'null'
            - number
          format: decimal
        aria:
          $ref: '#/components/schemas/ProgressAria'
    ProgressViewReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/ProgressView'
      description: Every successful reply.
    Recipients:
      required:
        - emails
      type: object
      properties:
        emails:
          type: array
          items:
            type: string
        dropped:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/DroppedRecipient'
          description: 'In the reply to a change: the addresses that it removed. A request''s own are ignored.'
      description: Who is mailed each new submission of a form.
    RecipientsReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Recipients'
      description: Every successful reply.
    RecurringDays:
      required:
        - category
        - rule
        - start
      type: object
      properties:
        category:
          type: string
          description: The category of special days that they join.
        rule:
          type: string
          description: 'An RFC 5545 rule, such as FREQ=MONTHLY;BYDAY=-1FR.'
        start:
          type: string
          description: 'The rule holds from this date on, and INTERVAL and COUNT count from it.'
          format: date
      description: 'Days that recur, such as the last Friday of each month.'
    RepeaterDefinition:
      type: object
      properties:
        count:
          minimum: 0
          type:
            - 'null'
            - integer
          description: How many blank rows it starts with. The default is the larger of 1 and minItems.
          format: int32
        template:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: The values of a new row.
        generators:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/Generator'
          description: 'The fields that get a fresh value on mount, add and duplicate.'
        minItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        maxItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        addable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        deletable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        duplicable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        reorderable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        children:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/RepeaterDefinition'
          description: 'Nested repeaters by field name, to four levels.'
      description: A repeater before it has rows.
    RepeaterItem:
      required:
        - id
      type: object
      properties:
        id:
          type: string
          description: '1 to 64 of A-Z, a-z, 0-9, _ and -, unique in the whole state.'
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
        children:
          type:
            - 'null'
            - object
          additionalProperties:
            type: array
            items:
              $ref: '#/components/schemas/RepeaterItem'
          description: The rows of each nested repeater.
    RepeaterMutation:
      required:
        - state
      type: object
      properties:
        state:
          $ref: '#/components/schemas/RepeaterState'
        operations:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/RepeaterOperation'
          description: They run in order.
    RepeaterOperation:
      required:
        - op
      type: object
      properties:
        op:
          enum:
            - add
            - duplicate
            - delete
            - update
            - tap
            - set
            - move
            - reorder
            - clear
          type: string
        id:
          type:
            - 'null'
            - string
          description: 'The row to act on, at any depth.'
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: 'For add, duplicate and update: fields to set.'
        index:
          type:
            - 'null'
            - integer
          description: 'For add and move: where the row ends up, clamped to the list.'
          format: int32
        newId:
          type:
            - 'null'
            - string
          description: 'For add and duplicate: the new row''s id, so that later operations can refer to it.'
        path:
          type:
            - 'null'
            - string
          description: 'For set: a dotted path inside the row''s values.'
        value:
          description: For set. Null is a value.
        ids:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'For reorder: all sibling ids in their new order.'
        parentId:
          type:
            - 'null'
            - string
          description: 'For add, reorder and clear: the row that holds the nested list.'
        child:
          type:
            - 'null'
            - string
          description: 'With parentId: the nested list''s name.'
    RepeaterResult:
      required:
        - op
        - applied
      type: object
      properties:
        id:
          type:
            - 'null'
            - string
          description: The row that the operation made or touched.
        op:
          enum:
            - add
            - duplicate
            - delete
            - update
            - tap
            - set
            - move
            - reorder
            - clear
          type: string
        applied:
          type: boolean
          description: 'False where the widget''s rules refused it, and nothing changed.'
        reason:
          enum:
            - notFound
            - maxItems
            - minItems
            - notAllowed
            - idTaken
          type:
            - 'null'
            - string
    RepeaterState:
      type: object
      properties:
        items:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/RepeaterItem'
        template:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: The values of a new row.
        generators:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/Generator'
          description: 'The fields that get a fresh value on mount, add and duplicate.'
        minItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        maxItems:
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        addable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        deletable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        duplicable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        reorderable:
          type:
            - 'null'
            - boolean
          description: The default is true.
          x-default: true
        children:
          type:
            - 'null'
            - object
          additionalProperties:
            $ref: '#/components/schemas/RepeaterDefinition'
          description: 'Nested repeaters by field name, to four levels.'
      description: A repeater's settings and rows. The client holds it between calls.
    RepeaterView:
      required:
        - state
        - results
        - values
        - count
        - canAdd
        - canDelete
      type: object
      properties:
        state:
          $ref: '#/components/schemas/RepeaterState'
        results:
          type: array
          items:
            $ref: '#/components/schemas/RepeaterResult'
          description: One for each operation; empty after a mount.
        values:
          type: array
          items:
            type: object
            additionalProperties: { }
          description: 'Plain rows for saving: no ids, and children as nested lists.'
        count:
          type: integer
          format: int32
        canAdd:
          type: boolean
        canDelete:
          type: boolean
    RepeaterViewReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/RepeaterView'
      description: Every successful reply.
    ResolveRangeRequest:
      type: object
      properties:
        preset:
          enum:
            - today
            - yesterday
            - tomorrow
            - thisWeek
            - thisMonth
            - thisQuarter
            - thisYear
            - lastWeek
            - lastMonth
            - lastQuarter
            - lastYear
            - nextWeek
            - nextMonth
            - nextQuarter
            - nextYear
            - last7Days
            - last14Days
            - last30Days
            - last3Months
            - last6Months
            - yearToDate
            - lastWeekToDate
            - lastMonthToDate
            - lastQuarterToDate
            - next7Days
            - next14Days
            - next30Days
            - next3Months
            - next6Months
            - allTime
          type:
            - 'null'
            - string
        start:
          type:
            - 'null'
            - string
          format: date
        end:
          type:
            - 'null'
            - string
          format: date
        min:
          type:
            - 'null'
            - string
          description: Clamps the range's start.
          format: date
        max:
          type:
            - 'null'
            - string
          description: Clamps the range's end.
          format: date
        list:
          enum:
            - all
            - weekdays
            - weekends
            - workdays
          type:
            - 'null'
            - string
          description: Adds the range's dates. Weekends are Saturday and Sunday.
        holidays:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'For the list of workdays: regions such as US or DE-BY, whose public holidays are left out.'
        locale:
          type:
            - 'null'
            - string
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
        startDay:
          maximum: 6
          minimum: 0
          type:
            - 'null'
            - integer
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          format: int32
        timeZone:
          type:
            - 'null'
            - string
          description: An IANA zone id. The default is UTC.
        today:
          type:
            - 'null'
            - string
          description: 'Without it, the clock''s date in the time zone.'
          format: date
        fiscalYearStartMonth:
          maximum: 12
          minimum: 1
          type:
            - 'null'
            - integer
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          format: int32
          x-default: 1
      description: 'A preset, or a start and/or an end. With both, the preset decides.'
    SkippedRule:
      required:
        - path
        - rule
      type: object
      properties:
        path:
          type: string
          description: As the request's rules have it.
        rule:
          type: string
    SliderAria:
      required:
        - valueMin
        - valueMax
        - valueNow
        - valueText
      type: object
      properties:
        valueMin:
          type: number
          format: decimal
        valueMax:
          type: number
          format: decimal
        valueNow:
          type: number
          format: decimal
        valueText:
          type: string
      description: The bounds are how far this handle can go.
    SliderFill:
      required:
        - from
        - to
      type: object
      properties:
        from:
          type: number
          format: decimal
        to:
          type: number
          format: decimal
    SliderFormat:
      type: object
      properties:
        prefix:
          maxLength: 100
          type:
            - 'null'
            - string
        suffix:
          maxLength: 100
          type:
            - 'null'
            - string
        decimals:
          maximum: 27
          minimum: 0
          type:
            - 'null'
            - integer
          format: int32
        locale:
          type:
            - 'null'
            - string
          description: The default is Accept-Language.
      description: How tooltips and pip labels are written.
    SliderHandle:
      required:
        - value
        - percent
        - tooltip
        - aria
      type: object
      properties:
        value:
          type: number
          format: decimal
        percent:
          type: number
          format: decimal
        tooltip:
          type: string
        aria:
          $ref: '#/components/schemas/SliderAria'
    SliderMutation:
      required:
        - state
      type: object
      properties:
        state:
          $ref: '#/components/schemas/SliderState'
        operations:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/SliderOperation'
          description: They run in order.
    SliderOperation:
      required:
        - op
      type: object
      properties:
        op:
          enum:
            - set
            - move
            - step
            - tap
            - drag
          type: string
        values:
          type:
            - 'null'
            - array
          items:
            type: number
            format: double
          description: 'For set: one for each handle.'
        handle:
          type:
            - 'null'
            - integer
          description: 'For move, step and drag: a position from 0.'
          format: int32
        value:
          type:
            - 'null'
            - number
          description: For move.
          format: decimal
        by:
          type:
            - 'null'
            - integer
          description: 'For step: that many presses of an arrow key, down if negative.'
          format: int64
        percent:
          type:
            - 'null'
            - number
          description: For tap.
          format: decimal
        delta:
          type:
            - 'null'
            - number
          description: 'For drag, in values.'
          format: decimal
    SliderPoint:
      required:
        - percent
        - value
      type: object
      properties:
        percent:
          type: number
          format: decimal
        value:
          type: number
          format: decimal
        step:
          type:
            - 'null'
            - number
          description: 'The step of the segment that starts here. Without it, that segment is continuous.'
          format: decimal
    SliderResult:
      required:
        - op
        - applied
      type: object
      properties:
        op:
          enum:
            - set
            - move
            - step
            - tap
            - drag
          type: string
        applied:
          type: boolean
          description: 'False where the widget''s rules refused it, and nothing changed.'
        reason:
          enum:
            - disabled
          type:
            - 'null'
            - string
    SliderState:
      required:
        - values
      type: object
      properties:
        values:
          type: array
          items:
            type: number
            format: double
          description: One number for each handle.
        min:
          type:
            - 'null'
            - number
          description: The default is 0.
          format: decimal
          x-default: 0
        max:
          type:
            - 'null'
            - number
          description: The default is 100. It can be reached even off the step.
          format: decimal
          x-default: 100
        step:
          exclusiveMinimum: 0
          type:
            - 'null'
            - number
          description: 'Counts from min, and covers the first segment only.'
          format: decimal
        decimalPlaces:
          maximum: 27
          minimum: 0
          type:
            - 'null'
            - integer
          description: Rounds the values after each operation.
          format: int32
        points:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/SliderPoint'
          description: 'The inner points of a non-linear scale, in ascending order.'
        snap:
          type:
            - 'null'
            - boolean
          description: Allows only the ends and the points.
        margin:
          minimum: 0
          type:
            - 'null'
            - number
          description: The least gap between neighbours.
          format: decimal
        limit:
          minimum: 0
          type:
            - 'null'
            - number
          description: The greatest gap between neighbours.
          format: decimal
        padding:
          type:
            - 'null'
            - array
          items:
            type: number
            format: double
          description: 'The distance kept from the start and from the end, or one number for both.'
        unconstrained:
          type:
            - 'null'
            - boolean
          description: Handles may pass each other.
        disabledHandles:
          type:
            - 'null'
            - array
          items:
            type: integer
            format: int32
          description: Positions from 0.
        disabled:
          type:
            - 'null'
            - boolean
          description: Disables every handle.
        rtl:
          type:
            - 'null'
            - boolean
        vertical:
          type:
            - 'null'
            - boolean
        topToBottom:
          type:
            - 'null'
            - boolean
        fillTrack:
          type:
            - 'null'
            - array
          items:
            type: boolean
          description: Whether each of the handles + 1 parts of the track is filled.
        pips:
          $ref: '#/components/schemas/PipSettings'
        format:
          $ref: '#/components/schemas/SliderFormat'
      description: A slider's settings and values. The client holds it between calls.
    SliderView:
      required:
        - state
        - results
        - handles
        - fills
        - pips
        - direction
      type: object
      properties:
        state:
          $ref: '#/components/schemas/SliderState'
        results:
          type: array
          items:
            $ref: '#/components/schemas/SliderResult'
          description: One for each operation; empty after normalize.
        handles:
          type: array
          items:
            $ref: '#/components/schemas/SliderHandle'
        fills:
          type: array
          items:
            $ref: '#/components/schemas/SliderFill'
        pips:
          type: array
          items:
            $ref: '#/components/schemas/Pip'
        direction:
          enum:
            - ltr
            - rtl
            - bottomToTop
            - topToBottom
          type: string
      description: All that a front end needs to draw a slider. Percents count from min.
    SliderViewReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/SliderView'
      description: Every successful reply.
    StepDefinition:
      required:
        - key
        - fields
      type: object
      properties:
        key:
          type: string
        title:
          type:
            - 'null'
            - string
        visibleWhen:
          $ref: '#/components/schemas/FieldCondition'
        fields:
          type: array
          items:
            $ref: '#/components/schemas/FieldDefinition'
    StepView:
      required:
        - key
        - title
        - fields
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        visibleWhen:
          $ref: '#/components/schemas/FieldCondition'
        fields:
          type: array
          items:
            $ref: '#/components/schemas/FieldView'
    SubmissionDetail:
      required:
        - id
        - form
        - version
        - status
        - statusLabel
        - createdAt
        - values
        - summary
        - files
      type: object
      properties:
        id:
          type: string
        form:
          type: string
        version:
          type: integer
          format: int32
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type: string
        statusLabel:
          type: string
        createdAt:
          type: string
          format: date-time
        values:
          type: object
          additionalProperties: { }
        summary:
          type: array
          items:
            $ref: '#/components/schemas/SummaryEntry'
        files:
          type: array
          items:
            $ref: '#/components/schemas/SubmissionFile'
        spam:
          type: boolean
        note:
          type:
            - 'null'
            - string
          description: Left out for the support role.
    SubmissionDetailReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/SubmissionDetail'
      description: Every successful reply.
    SubmissionFile:
      required:
        - id
        - field
        - name
        - size
        - mediaType
        - url
      type: object
      properties:
        id:
          type: string
        field:
          type: string
        name:
          type: string
        size:
          type: integer
          format: int64
        mediaType:
          type: string
        url:
          type: string
          description: The admin route that serves it.
    SubmissionFilter:
      type: object
      properties:
        q:
          maxLength: 100
          type:
            - 'null'
            - string
          description: 'Up to 100 characters, found anywhere in the values. Case and accents are ignored.'
        status:
          type:
            - 'null'
            - array
          items:
            enum:
              - new
              - approved
              - rejected
              - archived
            type: string
        filter:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'Exact values by field: filter[guest.email]=ada@example.com.'
        filterAny:
          type:
            - 'null'
            - object
          additionalProperties:
            type: array
            items:
              type: string
          description: 'Lists of values by field, of which any matches. A list under filter means the same.'
        match:
          enum:
            - phrase
            - words
          type:
            - 'null'
            - string
          description: phrase (the default) finds q as it stands; words finds its words in any order and field.
          x-default: phrase
        spam:
          type:
            - 'null'
            - boolean
          description: 'With true, the submissions that are marked as spam, which are otherwise left out.'
        from:
          type:
            - 'null'
            - string
          format: date
        to:
          type:
            - 'null'
            - string
          description: Included.
          format: date
        preset:
          enum:
            - today
            - yesterday
            - tomorrow
            - thisWeek
            - thisMonth
            - thisQuarter
            - thisYear
            - lastWeek
            - lastMonth
            - lastQuarter
            - lastYear
            - nextWeek
            - nextMonth
            - nextQuarter
            - nextYear
            - last7Days
            - last14Days
            - last30Days
            - last3Months
            - last6Months
            - yearToDate
            - lastWeekToDate
            - lastMonthToDate
            - lastQuarterToDate
            - next7Days
            - next14Days
            - next30Days
            - next3Months
            - next6Months
            - allTime
          type:
            - 'null'
            - string
        locale:
          type:
            - 'null'
            - string
          description: 'A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.'
        startDay:
          maximum: 6
          minimum: 0
          type:
            - 'null'
            - integer
          description: '0 (Sunday) to 6 (Saturday). Without it, the stated locale''s first day; with no locale, Monday.'
          format: int32
        timeZone:
          type:
            - 'null'
            - string
          description: An IANA zone id. The default is UTC.
        today:
          type:
            - 'null'
            - string
          description: 'Without it, the clock''s date in the time zone.'
          format: date
        fiscalYearStartMonth:
          maximum: 12
          minimum: 1
          type:
            - 'null'
            - integer
          description: 1 (the default) to 12. It shifts the quarters and years of presets.
          format: int32
          x-default: 1
    SubmissionPatch:
      type: object
      properties:
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type:
            - 'null'
            - string
        note:
          type:
            - 'null'
            - string
          description: An empty text removes the note.
        spam:
          type:
            - 'null'
            - boolean
          description: 'false releases a submission that is marked as spam, and delivers it.'
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: A JSON merge patch. The result must pass the rules of the submission's version.
    SubmissionReceipt:
      required:
        - id
        - status
        - createdAt
        - message
      type: object
      properties:
        id:
          type: string
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type: string
        createdAt:
          type: string
          format: date-time
        message:
          type: string
          description: The form's success message.
      description: Proof that a submission is durably stored.
    SubmissionReceiptReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/SubmissionReceipt'
      description: Every successful reply.
    SubmissionRow:
      required:
        - id
        - status
        - statusLabel
        - createdAt
        - excerpt
      type: object
      properties:
        id:
          type: string
        status:
          enum:
            - new
            - approved
            - rejected
            - archived
          type: string
        statusLabel:
          type: string
        createdAt:
          type: string
          format: date-time
        excerpt:
          type: string
          description: 'The first few values, in one line.'
        spam:
          type: boolean
        displays:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'With include=displays: the beginning of each field''s text, by its name.'
        values:
          type:
            - 'null'
            - object
          additionalProperties: { }
          description: With include=values.
    SubmissionRowPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/SubmissionRow'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    SummaryEntry:
      required:
        - name
        - step
        - label
        - display
      type: object
      properties:
        name:
          type: string
        step:
          type: string
        label:
          type: string
        value:
          description: Any JSON value.
        display:
          type: string
          description: The value as localized text; empty where there is none.
      description: 'One visible field, for a person to read.'
    UploadedFile:
      required:
        - id
        - name
        - size
        - mediaType
        - token
      type: object
      properties:
        id:
          type: string
          description: The value to submit for the field.
        name:
          type: string
        size:
          type: integer
          format: int64
        mediaType:
          type: string
          description: Read from the content.
        token:
          type: string
          description: Send it as File-Token to preview or remove the file.
    UploadedFileReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/UploadedFile'
      description: Every successful reply.
    ValidatedData:
      required:
        - validated
      type: object
      properties:
        validated:
          type: object
          additionalProperties: { }
          description: Only the data that has rules.
        skipped:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/SkippedRule'
          description: 'With skipRules: the rules that were passed over, and are still yours to check.'
    ValidatedDataReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/ValidatedData'
      description: Every successful reply.
    ValidatedRows:
      required:
        - values
      type: object
      properties:
        values:
          type: array
          items:
            type: object
            additionalProperties: { }
          description: Plain rows for saving.
        skipped:
          type:
            - 'null'
            - array
          items:
            $ref: '#/components/schemas/SkippedRule'
          description: 'With skipRules: the rules that were passed over, and are still yours to check.'
    ValidatedRowsReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/ValidatedRows'
      description: Every successful reply.
    ValidateRepeaterRequest:
      required:
        - state
        - rules
      type: object
      properties:
        state:
          $ref: '#/components/schemas/RepeaterState'
        name:
          type:
            - 'null'
            - string
          description: 'The repeater''s name in the form, with which error paths begin. The default is "items".'
        rules:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: Laravel's rules by dotted path. A * stands for each entry of a list or object.
        attributes:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: Labels by path.
        messages:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'Your own texts, by "path.rule" or "rule".'
        only:
          type:
            - 'null'
            - array
          items:
            type: string
          description: Checks just these paths.
        skipRules:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'Names of rules to pass over. "external" stands for all that need a database, the network or an upload.'
        now:
          type:
            - 'null'
            - string
          description: What "now" and "today" mean in rules. The default is the clock.
          format: date-time
        timeZone:
          type:
            - 'null'
            - string
          description: The zone of dates that have no offset. The default is UTC.
        trim:
          type:
            - 'null'
            - boolean
          description: Trims text and turns "" into null first.
        locale:
          type:
            - 'null'
            - string
          description: 'The language of messages, where the server has it. The default is Accept-Language.'
      description: 'Paths in rules, attributes, messages and only are those inside a row.'
    ValidateRequest:
      required:
        - data
        - rules
      type: object
      properties:
        data:
          type: object
          additionalProperties: { }
        rules:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
          description: Laravel's rules by dotted path. A * stands for each entry of a list or object.
        attributes:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: Labels by path.
        messages:
          type:
            - 'null'
            - object
          additionalProperties:
            type: string
          description: 'Your own texts, by "path.rule" or "rule".'
        only:
          type:
            - 'null'
            - array
          items:
            type: string
          description: Checks just these paths.
        skipRules:
          type:
            - 'null'
            - array
          items:
            type: string
          description: 'Names of rules to pass over. "external" stands for all that need a database, the network or an upload.'
        now:
          type:
            - 'null'
            - string
          description: What "now" and "today" mean in rules. The default is the clock.
          format: date-time
        timeZone:
          type:
            - 'null'
            - string
          description: The zone of dates that have no offset. The default is UTC.
        trim:
          type:
            - 'null'
            - boolean
          description: Trims text and turns "" into null first.
        locale:
          type:
            - 'null'
            - string
          description: 'The language of messages, where the server has it. The default is Accept-Language.'
    Violation:
      required:
        - path
        - rule
        - params
        - message
        - hint
        - label
        - htmlName
        - inputId
        - errorId
      type: object
      properties:
        path:
          type: string
        rule:
          type: string
          description: The rule's name as it was typed.
        params:
          type: array
          items:
            type: string
        message:
          type: string
        hint:
          type: string
          description: 'The message without the label, to show beside the field.'
        label:
          type: string
        htmlName:
          type: string
          description: 'The input''s name attribute, such as variants[1][price].'
        inputId:
          type: string
        errorId:
          type: string
          description: 'The id for the message''s element, for aria-describedby.'
      description: 'One fault, with what an error summary needs to link to its field.'
    Webhook:
      required:
        - id
        - url
        - createdAt
      type: object
      properties:
        id:
          type: string
        url:
          type: string
        createdAt:
          type: string
          format: date-time
        secret:
          type:
            - 'null'
            - string
          description: 'The key of its signatures. It is given once, when the webhook is made.'
        goneAt:
          type:
            - 'null'
            - string
          description: 'When it answered 410. From then on it gets nothing, until one of its deliveries is retried.'
          format: date-time
    WebhookPage:
      required:
        - data
        - links
        - meta
      type: object
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
        links:
          $ref: '#/components/schemas/PageLinks'
        meta:
          $ref: '#/components/schemas/PageMeta'
    WebhookReply:
      required:
        - data
      type: object
      properties:
        data:
          $ref: '#/components/schemas/Webhook'
      description: Every successful reply.
    Weekday:
      required:
        - index
        - long
        - short
        - narrow
      type: object
      properties:
        index:
          type: integer
          description: 0 (Sunday) to 6 (Saturday).
          format: int32
        long:
          type: string
        short:
          type: string
        narrow:
          type: string
  securitySchemes:
    key:
      type: http
      scheme: bearer
tags:
  - name: Health
  - name: Repeaters
  - name: Key-value rows
  - name: Calendars
  - name: Date ranges
  - name: Progress
  - name: Sliders
  - name: Validation
  - name: Forms
  - name: Submissions
  - name: Drafts
  - name: Files
  - name: 'Admin: forms'
  - name: 'Admin: submissions'
  - name: 'Admin: audit'
  - name: 'Admin: exports'
  - name: 'Admin: delivery'
  - name: 'Admin: keys'

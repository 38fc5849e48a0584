# The fixed routes. OpenApi adds one for each command, from the descriptors.
openapi: 3.1.0
info:
  title: Panelwire
  description: Runs the displays of one site. Only what was done as asked has a status of 2xx.
servers:
  - url: ..
security:
  - token: []
  - {}
paths:
  /api/site:
    get:
      operationId: site
      summary: The server's settings and problems, and the caller's role.
      responses:
        '200': {description: The site., content: {application/json: {schema: {$ref: '#/components/schemas/Site'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/displays:
    parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/tag'
      - $ref: '#/components/parameters/where'
      - $ref: '#/components/parameters/area'
    get:
      operationId: displays
      summary: The latest state of every display, or of some. Nothing is sent.
      responses:
        '200':
          description: The displays, in the inventory's order.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Display'}}}}
        default: {$ref: '#/components/responses/error'}
    patch:
      operationId: changeDisplays
      summary: Changes every display, or some, and reads the settings back.
      parameters: &changing
        - $ref: '#/components/parameters/confirm'
        - $ref: '#/components/parameters/skip-unsupported'
        - $ref: '#/components/parameters/check'
        - $ref: '#/components/parameters/no-verify'
        - $ref: '#/components/parameters/wait'
        - $ref: '#/components/parameters/job'
      requestBody: &settings
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Settings'}}}
      responses: &results
        '200': {description: No display has failed., content: {application/json: {schema: {$ref: '#/components/schemas/Results'}}}}
        '202': {$ref: '#/components/responses/job'}
        '502': {description: Some displays have failed., content: {application/json: {schema: {$ref: '#/components/schemas/Results'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/displays/{name}:
    parameters: &display
      - $ref: '#/components/parameters/display'
    get:
      operationId: display
      summary: The latest state of one display. Nothing is sent.
      responses:
        '200': {description: The display., content: {application/json: {schema: {$ref: '#/components/schemas/Display'}}}}
        default: {$ref: '#/components/responses/error'}
    patch:
      operationId: changeDisplay
      summary: Changes one display, and reads the settings back.
      parameters: *changing
      requestBody: *settings
      responses:
        '200':
          description: The display as it is now, and what became of each setting.
          content:
            application/json:
              schema:
                allOf: [{$ref: '#/components/schemas/Display'}, {$ref: '#/components/schemas/Result'}]
        '202': {$ref: '#/components/responses/job'}
        default: {$ref: '#/components/responses/error'}
  /api/displays/{name}/commands:
    parameters: *display
    get:
      operationId: commands
      summary: The commands that this display has, with the ranges of its own platform.
      responses:
        '200':
          description: The commands.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Command'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/displays/{name}/commands/{command}:
    parameters:
      - $ref: '#/components/parameters/display'
      - {name: command, in: path, required: true, schema: {type: string}}
    get:
      operationId: getCommand
      summary: Reads a command or a feature from the display.
      description: Each parameter is a field of the get, such as page=2.
      responses:
        '200': {description: What the display reports., content: {application/json: {schema: {$ref: '#/components/schemas/Result'}}}}
        default: {$ref: '#/components/responses/error'}
    post:
      operationId: setCommand
      summary: Sets a command, and reads it back.
      description: The values are as the command line takes them, so a number may also be a share or a step, such as "70%" or "+5".
      parameters: *changing
      requestBody:
        content: {application/json: {schema: {type: object}}}
      responses: &result
        '200': {description: It was done., content: {application/json: {schema: {$ref: '#/components/schemas/Result'}}}}
        '202': {$ref: '#/components/responses/job'}
        default: {$ref: '#/components/responses/error'}
  /api/displays/{name}/read:
    parameters: *display
    post:
      operationId: readEverything
      summary: Sends every get. That can take minutes, so ask for a job.
      parameters: [{$ref: '#/components/parameters/job'}]
      responses: *result
  /api/displays/{name}/usage:
    parameters: *display
    get:
      operationId: usage
      summary: The on-time and the temperature of one display, by the hour.
      parameters: [{name: days, in: query, schema: {type: integer, minimum: 1, maximum: 92, default: 7}}]
      responses:
        '200':
          description: The hours in which the server ran, the oldest first.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Hour'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/scenes:
    get:
      operationId: scenes
      summary: The scenes of the site file.
      responses:
        '200':
          description: The scenes.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [name, settings]
                  properties: {name: {type: string}, settings: {$ref: '#/components/schemas/Settings'}}
        default: {$ref: '#/components/responses/error'}
  /api/scenes/{scene}:
    parameters:
      - {name: scene, in: path, required: true, schema: {type: string}}
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/tag'
      - $ref: '#/components/parameters/where'
      - $ref: '#/components/parameters/area'
    post:
      operationId: applyScene
      summary: Brings every display, or some, to a scene. Only what differs is sent.
      parameters: *changing
      responses: *results
  /api/jobs:
    get:
      operationId: jobs
      summary: The jobs that run, and the last 50 that have ended.
      responses:
        '200':
          description: The jobs, without their replies.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Job'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/jobs/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      operationId: job
      summary: One job, with its reply once it has ended. Its state says whether it was done.
      responses: &job
        '200': {$ref: '#/components/responses/job'}
        default: {$ref: '#/components/responses/error'}
    delete:
      operationId: cancelJob
      summary: Lets a job send nothing more, after what is on its way.
      responses: *job
  /api/events:
    get:
      operationId: events
      summary: A stream of server-sent events.
      description: >-
        "site" lists the displays, at first and whenever the site's files or problems change. "display" has a Display, at first
        and after each change. "event" has an Event. "beat" comes when nothing else has for 3 seconds.
      parameters:
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/tag'
        - $ref: '#/components/parameters/where'
        - $ref: '#/components/parameters/area'
        - {name: replay, in: query, description: Starts with the last event of each feature., schema: {type: boolean}}
      responses:
        '200': {description: The stream., content: {text/event-stream: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/error'}
  /api/history:
    get:
      operationId: history
      summary: The stored events, the newest first.
      parameters:
        - {name: name, in: query, description: Takes only those of one display., schema: {type: string}}
        - {name: event, in: query, description: Takes only those of one kind., schema: {type: string}}
        - {name: before, in: query, description: Takes only those with a lower seq., schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        '200':
          description: The events.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Event'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/reports/{month}:
    get:
      operationId: report
      summary: A month's figures for each display.
      parameters:
        - {name: month, in: path, required: true, description: 'Such as 2027-01, or 2027-01.csv.', schema: {type: string}}
      responses:
        '200':
          description: A line for each display.
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ReportLine'}}}
            text/csv: {schema: {type: string}}
        default: {$ref: '#/components/responses/error'}
  /api/alerts:
    get:
      operationId: alerts
      summary: The open alerts.
      responses:
        '200':
          description: The alerts.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Alert'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/schedule:
    get:
      operationId: schedule
      summary: What the schedule does in the coming week.
      responses:
        '200':
          description: The entries on each day, in order.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Planned'}}}}
        default: {$ref: '#/components/responses/error'}
  /api/command-line:
    post:
      operationId: commandLine
      summary: Runs get, set, status or apply for the panelwire command.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [words]
              properties:
                words: {type: array, items: {type: string}, description: The words without the target.}
                scene: {$ref: '#/components/schemas/Settings'}
      responses:
        '200': {description: It ended with status 0., content: {application/json: {schema: {$ref: '#/components/schemas/Printed'}}}}
        default:
          description: It ended with another status, or was not run.
          content:
            application/json:
              schema:
                anyOf: [{$ref: '#/components/schemas/Printed'}, {$ref: '#/components/schemas/Error'}]
  /api/openapi.json:
    get:
      operationId: openApi
      summary: This document.
      responses:
        '200': {description: The document., content: {application/json: {schema: {type: object}}}}
        default: {$ref: '#/components/responses/error'}
  /metrics:
    get:
      operationId: metrics
      summary: The latest state for Prometheus.
      responses:
        '200': {description: The metrics., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/error'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed where the site file lists tokens.}
  parameters:
    display: {name: name, in: path, required: true, description: The display's name in the inventory., schema: {type: string}}
    name: {name: name, in: query, description: 'Takes the rows with one of these names, such as lobby-*.', schema: &texts {type: array, items: {type: string}}}
    tag: {name: tag, in: query, description: Takes the rows with one of these tags., schema: *texts}
    where: {name: where, in: query, description: 'Takes the rows with a value in a column, such as Gallery=Egypt.', schema: *texts}
    area: {name: area, in: query, description: Takes the rows in one of these areas., schema: *texts}
    confirm: {name: confirm, in: query, description: Consents to a command that can cut the link or lose data., schema: {type: boolean}}
    skip-unsupported: {name: skip-unsupported, in: query, description: Skips and names what a display does not have., schema: {type: boolean}}
    check: {name: check, in: query, description: Only reports what differs., schema: {type: boolean}}
    no-verify: {name: no-verify, in: query, description: Trusts the acknowledgement., schema: {type: boolean}}
    wait: {name: wait, in: query, description: 'Keeps trying this long, such as 60s, and for 5min at most.', schema: {type: string}}
    job: {name: job, in: query, description: Answers at once with a job to come back to., schema: {type: boolean}}
  responses:
    job: {description: The job., content: {application/json: {schema: {$ref: '#/components/schemas/Job'}}}}
    error:
      description: >-
        400 bad input, 401 no token, 403 not allowed, 404 not found, 409 needs confirm, 413 too large, 502 the display refused or
        kept another value, 503 a limit is reached, 504 the display does not answer.
      content: {application/json: {schema: {$ref: '#/components/schemas/Error'}}}
  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
        remedy: &remedy {type: string, description: The parameter that would get past it.}
    Settings:
      type: object
      description: Features with their values and, under a dialect's name, any of its commands, as in a scene file.
      properties:
        power: &switch {type: [string, boolean], examples: ['on', 'off']}
        input: {type: string, examples: [hdmi-1]}
        volume: &level {type: [integer, string], minimum: 0, maximum: 100, description: A percentage of the display's range.}
        mute: *switch
        screen: *switch
        backlight: *level
        brightness: *level
        contrast: *level
        tiling: &tiling {type: [object, string], description: 'Off, or columns, rows and position.'}
    Display:
      type: object
      description: A feature is left out while it is not known. Levels are percentages.
      required: [name, target, id, area, tags, reachable, presence, stale, read, alerts, pending]
      properties:
        name: {type: string}
        target: {type: string}
        id: {type: integer}
        dialect: {type: string}
        area: {type: string}
        tags: *texts
        reachable: {type: boolean}
        presence: {type: string, enum: [unknown, answering, starting, lost, asleep]}
        stale: {type: boolean, description: The values may no longer hold.}
        problem: {type: string, description: Why it is lost.}
        power: {type: string, enum: ['on', 'off', starting]}
        input: {type: string}
        volume: {type: integer}
        mute: {type: string, enum: ['on', 'off']}
        screen: {type: string, enum: ['on', 'off']}
        backlight: {type: integer}
        brightness: {type: integer}
        contrast: {type: integer}
        temperature: {type: number}
        health: *texts
        hours: {type: integer}
        model: {type: string}
        serial-number: {type: string}
        firmware: {type: string}
        tiling: *tiling
        read: {type: object, description: When each feature was last read., additionalProperties: &time {type: string, format: date-time}}
        alerts: *texts
        pending: {type: array, items: {$ref: '#/components/schemas/Change'}}
        failed: {$ref: '#/components/schemas/Change'}
        features: *texts
        inputs: *texts
    Change:
      type: object
      required: [by, what]
      properties: {by: {type: string}, what: {type: string}, time: *time, error: {type: string}}
    Result:
      type: object
      description: It also has the keys that the command line prints with --json.
      required: [name, target, done]
      properties:
        name: {type: string}
        target: {type: string}
        done: {type: boolean}
        confirmed: {type: boolean, description: The display was seen to have every setting.}
        fields: {type: object}
        settings:
          type: array
          items:
            type: object
            required: [setting, outcome]
            properties:
              setting: {type: string}
              outcome: {type: string, enum: [changed, already-so, unconfirmed, failed, differs]}
              wanted: {}
              was: {}
              held: {}
              reason: {type: string}
        readings: {type: array, items: {type: object}}
        unsupported: {type: string}
        warnings: *texts
        error: {type: string}
        remedy: *remedy
    Results:
      type: object
      required: [results]
      properties:
        error: {type: string}
        results: {type: array, items: {$ref: '#/components/schemas/Result'}}
        warnings: *texts
    Command:
      type: object
      description: Its get, report and set are each a JSON Schema of their fields.
      required: [name, topic, doc, disruptive]
      properties:
        name: {type: string}
        topic: {type: string}
        doc: {type: string}
        disruptive: {type: boolean}
        get: {type: object}
        report: {type: object}
        set: {type: object}
    Job:
      type: object
      required: [job, what, by, time, displays, state]
      properties:
        job: {type: string}
        what: {type: string}
        by: {type: string}
        time: *time
        displays: {type: integer}
        finished: {type: integer, description: On how many displays a running job has ended.}
        state: {type: string, enum: [running, done, failed]}
        status: {type: integer, description: The status that the request would have had without a job.}
        reply: {type: object}
    Event:
      type: object
      required: [time, event]
      properties:
        seq: {type: integer}
        time: *time
        name: {type: string}
        event:
          type: string
          description: changed, unavailable, lost, starting, back, action, alert, alert-ended, reloaded, problem or problem-ended.
        feature: {type: string}
        value: {}
        previous: {}
        by: {type: string}
        what: {type: string}
        outcome: {type: string, enum: [done, unconfirmed, skipped, failed]}
        alert: {type: string}
        text: {type: string}
        part: {type: string}
        error: {type: string}
    Alert:
      type: object
      required: [name, alert, since, text]
      properties:
        name: {type: string}
        alert: {type: string, enum: [lost, unhealthy, too-hot, schedule-failed]}
        since: *time
        text: {type: string}
    Planned:
      type: object
      required: [time, scene, keep]
      properties: {time: *time, scene: {type: string}, keep: {type: boolean}, displays: *texts}
    Hour:
      type: object
      required: [hour, watched-seconds, on-seconds, lost-seconds]
      properties:
        hour: *time
        watched-seconds: {type: integer}
        on-seconds: {type: integer}
        lost-seconds: {type: integer}
        hottest: {type: integer}
    ReportLine:
      type: object
      required: [name, on-hours, watched-hours, outages, outage-hours, faults, alerts]
      properties:
        name: {type: string}
        on-hours: {type: number}
        watched-hours: {type: number}
        outages: {type: integer}
        outage-hours: {type: number}
        faults: {type: integer}
        alerts: {type: integer}
        hottest: {type: integer}
    Site:
      type: object
      required: [version, time, zone, every-seconds, features, keep-days, tokens, you, problems]
      properties:
        version: {type: string}
        time: *time
        zone: {type: string}
        every-seconds: {type: number}
        features: *texts
        keep-days: {type: integer}
        tokens: {type: boolean}
        you:
          type: object
          required: [name, role]
          properties: {name: {type: string}, role: {type: string, enum: [look, operate, administer]}, displays: *texts}
        problems: {type: object, description: The lines of each part's problem., additionalProperties: *texts}
    Printed:
      type: object
      required: [exit, out, err]
      properties: {exit: {type: integer}, out: {type: string}, err: {type: string}, remedy: *remedy}

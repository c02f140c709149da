import { type Parameter, type ParameterValues, parseValue, valueText } from "../../notebook/parameters.js";

/** The fields of the parameters cell. */
export class ParameterForm {
  constructor(private readonly parameters: readonly Parameter[]) {}

  /** The values as typed. If any is invalid it gets a message, and there are none. */
  read(): ParameterValues | undefined {
    const values: ParameterValues = {};
    for (const parameter of this.parameters) {
      const field = this.field(parameter.name);
      try {
        values[parameter.name] = parseValue(parameter, field.type === "checkbox" ? String(field.checked) : field.value);
        this.complain(parameter.name, "");
      } catch (error) {
        this.complain(parameter.name, (error as Error).message.replace(parameter.name, parameter.label));
      }
    }
    return Object.keys(values).length === this.parameters.length ? values : undefined;
  }

  write(values: ParameterValues): void {
    for (const { name } of this.parameters) {
      const field = this.field(name);
      if (field.type === "checkbox") field.checked = values[name] === true;
      else field.value = valueText(values[name]);
    }
  }

  /** Puts a message beside a field; an empty one clears it. */
  complain(name: string, message: string): void {
    this.field(name).ariaInvalid = String(message !== "");
    (document.getElementById(`parameter-${name}-problem`) as HTMLElement).textContent = message;
  }

  private field(name: string): HTMLInputElement {
    return document.getElementById(`parameter-${name}`) as HTMLInputElement;
  }
}

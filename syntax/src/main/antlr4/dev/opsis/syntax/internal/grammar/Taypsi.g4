// The .tp language. A file is parsed one definition at a time, so an error spoils only its own.
grammar Taypsi;

definition
  : 'data' NAME '='
    ('|'? constructor ('|' constructor)* | PARAM type
    | MACRO kind=NAME places=NUMBER?) EOF                                    # DataDefinition
  | 'obliv' HAT_NAME
    ('(' binder ':' view=type ')' '=' body=type
    | '=' DERIVE policy=NAME hidden=type) EOF                                # OblivDefinition
  | keyword=('fn' | 'fn\'') name ':' type '=' PARAM? expr EOF                # FnDefinition
  | IMPORT (word=NAME prefix=NAME ('(' argument (',' argument)* ')')?)? EOF  # ImportDefinition
  ;

argument : parameter=name '=' (given=name | type) ;

loneExpression : expr EOF ;

constructor : CONSTRUCTOR atomType* ;

type
  : '(' binder ':' domain=type ')' '->' codomain=type                        # DependentArrow
  | computedType ('->' type)?                                                # Arrow
  ;

computedType
  : 'if' expr 'then' type 'else' computedType                                # IfType
  | 'let' binding laterBinding* 'in' computedType                            # LetType
  | formedType                                                               # PlainType
  ;

formedType
  : atomType                                                                 # AtomicType
  | HAT_NAME atom                                                            # OadtType
  | <assoc=right> left=formedType op='~*' right=formedType                   # Former
  | <assoc=right> left=formedType op='~+' right=formedType                   # Former
  | <assoc=right> left=formedType op='*' right=formedType                    # Former
  | <assoc=right> left=formedType op='+' right=formedType                    # Former
  ;

atomType
  : ('unit' | 'bool' | 'int' | 'uint' | '~bool' | '~int' | '\'a' | NAME
    | HAT_NAME)                                                              # NamedType
  | PSI_NAME                                                                 # PsiType
  | '(' type ')'                                                             # GroupedType
  | 'match' expr 'with' '|'? typeArm ('|' typeArm)* 'end'                    # MatchType
  ;

typeArm : head '=>' type ;

expr
  : '\\' pattern+ '=>' expr                                                  # Lambda
  | 'let' binding laterBinding* 'in' expr                                    # Let
  | keyword=('if' | '~if') expr 'then' expr 'else' expr                      # If
  | operation                                                                # Plain
  ;

binding : pattern (':' type)? '=' expr ;

// Only the type shows where the binding before it stops.
laterBinding : binder ':' type '=' expr ;

operation
  : atom+                                                                    # Application
  | op=('-' | '~-') operation                                                # Negation
  | left=operation op=('*' | '/' | '%' | '~*' | '~/' | '~%') right=operation # Infix
  | left=operation op=('+' | '-' | '~+' | '~-') right=operation              # Infix
  | left=operation
    op=('<' | '<=' | '>' | '>=' | '=' | '!=' | '~<' | '~<=' | '~>' | '~>=' | '~=' | '~!=')
    right=operation                                                          # Infix
  | left=operation op=('&&' | '~&&') right=operation                         # Infix
  | left=operation op=('||' | '~||') right=operation                         # Infix
  ;

atom
  : name                                                                     # Variable
  | CONSTRUCTOR                                                              # Construction
  | NUMBER                                                                   # Natural
  | '(' '-' NUMBER ')'                                                       # Negative
  | ('true' | 'false')                                                       # Truth
  | '(' ')'                                                                  # Nothing
  | '~~'                                                                     # Arbitrary
  | '(' expr (colon=(':' | '::') type | (',' expr)+)? ')'                    # Parentheses
  | opener=('~(' | '#(') expr (',' expr)+ ')'                                # PrivateTuple
  | keyword=('inl' | 'inr' | '~inl' | '~inr' | '~prt' | '~prl' | '~prr') atom # Prefixed
  | keyword=('match' | '~match') expr 'with' '|'? arm ('|' arm)* 'end'       # Match
  | '%lift' name                                                             # Lift
  | keyword=('%if' | '%match' | '%coerce') atomType atomType                 # TwoTypeMacro
  | MACRO atomType                                                           # OneTypeMacro
  ;

arm : head '=>' expr ;

head
  : CONSTRUCTOR pattern+                                                     # ConstructorHead
  | '-' NUMBER                                                               # NegativeHead
  | keyword=('inl' | 'inr' | '~inl' | '~inr') pattern                        # InjectionHead
  | pattern                                                                  # PatternHead
  ;

pattern
  : binder                                                                   # BinderPattern
  | CONSTRUCTOR                                                              # ConstructorPattern
  | (NUMBER | 'true' | 'false')                                              # LiteralPattern
  | '(' head (':' type | (',' head)+)? ')'                                   # ParenthesesPattern
  | opener=('~(' | '#(') head (',' head)+ ')'                                # PrivatePattern
  ;

binder : NAME | HAT_NAME | '_' ;

name : NAME | HAT_NAME | INSTANCE_NAME ;

// A file is cut into definitions at these five. The path keeps `import` free as a name.
IMPORT : 'import' [ \t\n]* '"' ~["\n]* '"' ;
DATA : 'data' ;
OBLIV : 'obliv' ;
FN : 'fn' ;
LEAKY_FN : 'fn\'' ;

// An error message says "a type" where this may stand, and "a pattern" for the next.
UNIT : 'unit' ;
WILDCARD : '_' ;

// Tokens looks for an operand before a remainder that is written without spaces.
PERCENT : '%' ;
CLOSE : ')' ;

PARAM : '%param' ;
DERIVE : '%derive' ;

NUMBER : [0-9]+ ;
CONSTRUCTOR : UPPER TAIL ;
NAME : LOWER TAIL ;
HAT_NAME : '~' LOWER TAIL ;
INSTANCE_NAME : '~'? LOWER TAIL ('#' '~'? (UPPER | LOWER) TAIL)+ ;
PSI_NAME : '#~' LOWER TAIL ;
MACRO : '%' ((UPPER | LOWER) TAIL | [-+*/=] | '<=' | '&&' | '||') ;

COMMENT : '//' ~'\n'* -> skip ;
SPACE : [\p{White_Space}\uFEFF\u001A]+ -> skip ;
STRAY : . ;

// As sets, Unicode's categories would be rebuilt in quadratic time at every start.
fragment UPPER : [A-Z] | WIDE {Letters.isUpper(_input.LA(-1))}? ;
fragment LOWER : [a-z_] | WIDE {Letters.isLower(_input.LA(-1))}? ;
fragment TAIL : ([A-Za-z0-9_'] | WIDE {Letters.continuesName(_input.LA(-1))}?)* ;
fragment WIDE : [\u0080-\u{10FFFF}] ;

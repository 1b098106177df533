// The .csp language. Chains of operators are loops, so their length costs no stack.
grammar Csp;

options { contextSuperClass = SlimContext; }

// Keywords.java gives these types to names, since their spelling depends on what a file declares.
tokens {
  CONST, PARAM, TYPE, CSP, BEGIN, END, SOLUTIONS, MINIMIZE, MAXIMIZE, VAR, CONSTRAINT,
  FORALL, IN, WHERE, DIV, MOD, AND, OR, NOT, VARIABLES, DOMAINS, CONSTRAINTS,
  // ContextualWords.java gives these.
  SET, OF, DEFAULT, THEN, ELSE, IF, OPERAND_IF, EXISTS, OPERAND_FORALL
}

file       : (data | types | csp)* EOF ;
// CSP-DL, which has the same expressions.
dlFile       : VARIABLES COLON dlVariables* DOMAINS COLON dlDomain* CONSTRAINTS COLON dlConstraint*
               SOLUTIONS COLON amount=(NAME | NUMBER) SEMICOLON? EOF ;
dlVariables  : declarator (COMMA declarator)* COLON kind=NAME SEMICOLON ;
dlDomain     : dlForall dlDomain* END SEMICOLON? | declarator (COMMA declarator)* LESS MINUS dlSet SEMICOLON ;
dlConstraint : dlForall dlConstraint* END SEMICOLON? | expression SEMICOLON ;
dlForall     : FORALL OPEN NAME IN dlSet CLOSE ;
dlSet        : (OPEN_BRACKET | OPEN) ranges? (CLOSE_BRACKET | CLOSE) ;

// The texts of annotations.
constraintText : statements EOF ;
setText        : (set | ranges) EOF ;
sizesText      : expression (COMMA expression)* EOF ;

data       : kind=(CONST | PARAM) datum+ ;
datum      : declarator (COLON (SET OF)? domain)? ((EQUAL | DEFAULT) (expression | set))? SEMICOLON ;
types      : TYPE type* ;
type       : NAME (EQUAL domain)? SEMICOLON ;
declarator : NAME subscript* ;
domain     : NAME | set ;

csp        : CSP NAME OPEN (formal (COMMA formal)*)? CLOSE BEGIN section* END SEMICOLON? ;
formal     : declarator (COLON domain)? ;
section    : SOLUTIONS amount=(NAME | NUMBER) SEMICOLON
           | (MINIMIZE | MAXIMIZE) objectives+=expression (COMMA objectives+=expression)* SEMICOLON
           | VAR variables*
           | CONSTRAINT blocks SEMICOLON?
           ;
variables  : declarator (COMMA declarator)* COLON domain SEMICOLON? ;

// A semicolon follows an expression unless that comes last, and may follow anything else.
statements : segment (SEMICOLON segment)* ;
segment    : compound* expression? ;
compound   : blocks | FORALL OPEN generators COLON statements CLOSE ;
blocks     : block (OR block)* ;
block      : OPEN_BRACE statements CLOSE_BRACE ;
generators : generator (COMMA generator)* ;
generator  : NAME (COMMA NAME)* IN (set | range) (WHERE expression)? ;

expression  : implication (IFF implication)* ;
implication : disjunction (IMPLIES disjunction)* ;
disjunction : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation    : NOT* sum test* ;
test        : comparator=(EQUAL | NOT_EQUAL | LESS | AT_MOST | GREATER | AT_LEAST) sum
            | NOT? IN (set | sum)
            ;
sum         : product (signs+=(PLUS | MINUS) product)* ;
product     : power (operators+=(TIMES | SLASH | PERCENT | DIV | MOD) power)* ;
power       : signed (CARET signed)* ;
signed      : (PLUS | MINUS)* primary ;
primary     : NUMBER
            | NAME (arguments | subscript*)
            | OPEN expression CLOSE
            | OPEN_BRACKET (ranges (BAR generators)?)? CLOSE_BRACKET
            | conditional
            | (EXISTS | OPERAND_FORALL) OPEN generators COLON statements CLOSE
            ;
// The last branch takes all that it can. After a sign or a comparison, that is no more than a sum.
conditional : IF expression THEN branch (ELSE branch)?
            | OPERAND_IF expression THEN branch ELSE sum
            ;
branch      : expression | blocks ;
arguments   : OPEN (expression (COMMA expression)*)? CLOSE ;
subscript   : OPEN_BRACKET ranges CLOSE_BRACKET ;
set         : OPEN_BRACE ranges? CLOSE_BRACE ;
ranges      : range (COMMA range)* ;
range       : expression (DOTS expression)? ;

IFF           : '<->' | '\u2194' ;
IMPLIES       : '->' | '\u2192' ;
EQUAL         : '=' | '==' ;
NOT_EQUAL     : '!=' | '<>' | '\u2260' ;
AT_MOST       : '<=' | '\u2264' ;
AT_LEAST      : '>=' | '\u2265' ;
LESS          : '<' ;
GREATER       : '>' ;
PLUS          : '+' ;
MINUS         : '-' | '\u2212' | '\u2013' ;
TIMES         : '*' | '\u00D7' ;
SLASH         : '/' ;
PERCENT       : '%' ;
CARET         : '^' ;
DOTS          : '..' ;
COMMA         : ',' ;
COLON         : ':' ;
SEMICOLON     : ';' ;
BAR           : '|' ;
OPEN          : '(' ;
CLOSE         : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;
NUMBER        : [0-9]+ ;
NAME          : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ;
COMMENT       : '#' ~[\n]* -> skip ;
SPACE         : [\p{White_Space}\u200B\uFEFF]+ -> skip ;

// Tokens of other languages, which get a hint.
FOREIGN       : '&&' | '||' | '//' | '/*' | '**' | ':=' | '/\\' | '\\/' | '=>' | '=<' | [0-9]+ '.' [0-9]+ ;
UNKNOWN       : . ;
